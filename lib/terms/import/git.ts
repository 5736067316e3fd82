import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { promisify } from "node:util";

const AUTHOR = ["-c", "user.name=Timetable inbox", "-c", "user.email=inbox@timetable.invalid"];
const PUSHES = 3;

async function git(...args: string[]): Promise<string> {
  return (await promisify(execFile)("git", [...AUTHOR, ...args])).stdout;
}

/** Commits these folders as they are, and pushes. An upload that came meanwhile is left for its own run. */
export async function commitAndPush(folders: string[], message: string): Promise<void> {
  // Forced, since a contributor's own terms are ignored.
  for (const folder of folders) {
    if (existsSync(folder) || (await git("ls-files", "--", folder)))
      await git("add", "--all", "--force", "--", folder);
  }
  if (!(await git("diff", "--cached", "--name-only"))) return;
  await git("commit", "--quiet", "--message", message);
  for (let attempt = 1; ; attempt++) {
    try {
      return void (await git("push", "--quiet"));
    } catch (error) {
      if (attempt === PUSHES) throw error;
      await git("pull", "--quiet", "--rebase", "--autostash");
    }
  }
}
