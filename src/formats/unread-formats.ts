/** Formats that are not read, but are known by name so that the error can say how to export them. */
import { InputError } from "../core/input-error.js";

interface UnreadFormat {
  /** Matches the first bytes of a file, as Latin-1 text, or the name of a file in a zip archive. */
  readonly sign: RegExp;
  readonly name: string;
  readonly way: string;
}

const AS_WORKBOOK = "save it as xlsx or CSV";
const UNPACK = "unpack it first; only gzip is unpacked here";

/* eslint-disable no-control-regex -- The signs are bytes. */
const FILES: readonly UnreadFormat[] = [
  { sign: /^\xd0\xcf\x11\xe0/, name: "an xls or encrypted workbook", way: AS_WORKBOOK },
  {
    sign: /^MATLAB 7\.3 MAT-file/,
    name: "a .mat file of version 7.3",
    way: "in MATLAB, run save('A.mat', 'A', '-v7')",
  },
  {
    sign: /^(?:[\x00-\x02\n\x14\x1e(2]\0\0\0.{8}[\0\x01]\0\0\0[^\0]\0\0\0[A-Za-z]|Octave-1-[LB])/s,
    name: "a .mat file of version 4, or in Octave's binary format,",
    way: "load it and run save('A.mat', 'A', '-v7')",
  },
  { sign: /^\x89HDF/, name: "an HDF5 file", way: "save the array with numpy.save, or as CSV" },
  {
    sign: /^(?:PAR1[\x15\0]|ARROW1\0)/,
    name: "a Parquet or Arrow file",
    way: "export it with to_csv",
  },
  { sign: /^\x80[\x02-\x05]/, name: "a Python pickle", way: "save the array with numpy.save" },
  { sign: /^(?:RDX[23]\n)?X\n\0\0\0/, name: "an R data file", way: "export it with write.csv" },
  { sign: /^%PDF-/, name: "a PDF file", way: "copy the table into a text file" },
  { sign: /^(?:BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, name: "this archive", way: UNPACK },
  { sign: /^.{257}ustar[\0 ]/s, name: "a tar archive", way: UNPACK },
];
/* eslint-enable no-control-regex */

const ARCHIVES: readonly UnreadFormat[] = [
  { sign: /^xl\/workbook\.bin$/, name: "an xlsb workbook", way: AS_WORKBOOK },
  { sign: /^Index\/Document\.iwa$/, name: "a Numbers document", way: "export it as xlsx or CSV" },
  { sign: /\/data\.pkl$/, name: "a PyTorch file", way: "use numpy.save on tensor.numpy()" },
  {
    sign: /^word\/document\.xml$/,
    name: "a Word document",
    way: "copy the table into a text file",
  },
];

/** Refuses a file of a known format that is not read. `head` has its first bytes, as Latin-1. */
export function refuseFileByName(head: string): void {
  refuse(FILES.find(({ sign }) => sign.test(head)));
}

/** Refuses a zip archive of a known format that is not read, given the names of its files. */
export function refuseArchiveByName(names: readonly string[]): void {
  refuse(ARCHIVES.find(({ sign }) => names.some((name) => sign.test(name))));
}

function refuse(format: UnreadFormat | undefined): void {
  if (format) throw new InputError(`${format.name} is not read; ${format.way}`);
}
