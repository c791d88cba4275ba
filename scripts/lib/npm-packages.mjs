// Runs `npm ci`, unless node_modules/ was filled from the present lock file.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const RECORD = "node_modules/.installed";
// npm leaves out a tool's native parts under a Node that is too old for them, so the version counts.
const wanted = `${process.version}\n${readFileSync("package-lock.json", "utf8")}`;

const isCurrent = existsSync(RECORD) && readFileSync(RECORD, "utf8") === wanted;
// When `npm install` is the caller, it has just filled node_modules/.
const isInstalling =
  process.env.npm_lifecycle_event === "prepare" && existsSync("node_modules/typescript");

if (!isCurrent && !isInstalling) {
  console.error("Installing the npm packages into node_modules/.");
  // The `prepare` script would build the package, which is about to be built anyway.
  execSync("npm ci --include=dev --ignore-scripts --no-audit --loglevel=error", {
    stdio: "inherit",
  });
  writeFileSync(RECORD, wanted);
}
