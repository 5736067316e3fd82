#!/usr/bin/env node
import { messageOf } from "@/lib/common/words";
import { fail, print, type Command } from "./command";

/** A command is loaded only when it is run, so none pays for another's libraries. */
const COMMANDS: Record<string, { summary: string; load: () => Promise<Command> }> = {
  read: { summary: "List the classes and notes in timetable files", load: () => import("./read") },
  week: { summary: "Show one student's week", load: () => import("./week") },
  import: { summary: "Publish timetables, term dates and exams", load: () => import("./import") },
  status: { summary: "List the published terms, sheets and revisions", load: () => import("./status") },
  check: { summary: "List the double bookings and gaps in a term's sheets", load: () => import("./check") },
  withdraw: { summary: "Take back a term, a sheet or a revision", load: () => import("./withdraw") },
  inbox: { summary: "Publish a repository's uploads, and commit them", load: () => import("./inbox") },
  site: { summary: "Write the app and the terms as plain files", load: () => import("./site") },
  serve: { summary: "Serve the app", load: () => import("./serve") },
};

const HELP = `Usage: jiit-timetable COMMAND [OPTIONS]

${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)
  .join("\n")}

Run "jiit-timetable COMMAND --help" for a command's options.`;

const asksForHelp = (argument: string): boolean => argument === "--help" || argument === "-h";

async function main([name, ...args]: string[]): Promise<void> {
  if (name === undefined) throw new Error(HELP);
  if (name === "help" || asksForHelp(name)) return print(HELP);
  const command = Object.hasOwn(COMMANDS, name) ? await COMMANDS[name]?.load() : undefined;
  if (!command) throw new Error(`There is no command "${name}".\n\n${HELP}`);
  return args.some(asksForHelp) ? print(command.help) : command.run(args);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave once it has enough.
  if (error.code !== "EPIPE") fail(`The output could not be written: ${error.message}`);
  process.exit();
});

await main(process.argv.slice(2)).catch((error) => fail(messageOf(error)));
