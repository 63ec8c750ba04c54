/** The entry point of a worker thread. */
export { runJob as default } from "../jobs.js";

/** Where the threads find this module. */
export const THREAD_ENTRY = import.meta.url;
