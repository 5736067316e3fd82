// Runs the built command line again and again for run-command.ts. Each run loads its modules anew; only Pyodide,
// whose boot is most of a short command's time, is kept.
import { register } from "node:module";
import { pathToFileURL } from "node:url";

register("./command-host-hooks.mjs", import.meta.url);

const main = pathToFileURL(process.argv[2]);
let runs = 0;

process.on("message", async ({ args, cwd, env }) => {
  const printed = { stdout: "", stderr: "" };
  for (const name of Object.keys(printed)) {
    process[name].removeAllListeners("error");
    process[name].write = (text, done) => {
      printed[name] += text;
      done?.();
      return true;
    };
  }
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.argv.splice(2, Infinity, ...args);
  process.exitCode = 0;
  await import(`${main}?run=${runs++}`);
  process.send({ status: process.exitCode, ...printed });
});
process.on("disconnect", () => process.exit());
