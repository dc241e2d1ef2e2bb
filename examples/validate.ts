// Validates the JSON files given as arguments, or else the samples.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { prettify } from "vetlet/errors";
import { json } from "vetlet/http";
import { profileOf, SignUp } from "./sign-up";

function report(path: string): boolean {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    console.error(`Cannot read ${path}: ${(error as NodeJS.ErrnoException).code}`);
    return false;
  }
  const result = json(SignUp).safeParse(bytes);
  console.log(result.success ? JSON.stringify(profileOf(result.data), null, 2) : prettify(result.issues));
  return result.success;
}

const paths = process.argv.slice(2);
if (paths.length) process.exitCode = paths.map(report).includes(false) ? 1 : 0;
else {
  for (const name of ["good.json", "bad.json"]) {
    const path = join(__dirname, "samples", name);
    console.log(`\n${relative(".", path)}`);
    report(path);
  }
}
