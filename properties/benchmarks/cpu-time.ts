/** Runs a task, and returns its result with the CPU time and the wall time, in seconds. */
export async function cpuTime<T>(task: () => T | Promise<T>) {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  const result = await task();
  const { user, system } = process.cpuUsage(usage);
  return { result, cpu: (user + system) / 1e6, wall: (performance.now() - start) / 1000 };
}
