// Commits are made beside the clone's own index and branch, so an upload that arrives during a run never conflicts.
import { execFile } from "node:child_process";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const AUTHOR = ["-c", "user.name=Timetable inbox", "-c", "user.email=inbox@timetable.invalid"];
const PUSHES = 3;

type Git = (args: string[], input?: string) => Promise<string>;

function gitWith(options: { cwd?: string; env?: NodeJS.ProcessEnv }): Git {
  return async (args, input) => {
    // A file's name is never a pattern.
    const all = [...AUTHOR, "--literal-pathspecs", ...args];
    const running = promisify(execFile)("git", all, { ...options, maxBuffer: Infinity });
    if (input) running.child.stdin?.write(input);
    running.child.stdin?.end();
    return (await running).stdout.trimEnd();
  };
}

const git = gitWith({});

/** Runs `work` with an empty index of its own, and with `folder` as the working tree. */
async function inFolder<T>(folder: string, work: (git: Git) => Promise<T>): Promise<T> {
  await mkdir(folder, { recursive: true });
  const scratch = await mkdtemp(path.join(tmpdir(), "timetable-index-"));
  const env = {
    ...process.env,
    GIT_DIR: await git(["rev-parse", "--absolute-git-dir"]),
    GIT_WORK_TREE: path.resolve(folder),
    GIT_INDEX_FILE: path.join(scratch, "index"),
  };
  try {
    return await work(gitWith({ cwd: folder, env }));
  } finally {
    await rm(scratch, { recursive: true });
  }
}

/** Every file of a commit at or under `folders`: its path, and its mode and hash as "100644 3b18…". */
export async function filesAt(commit: string, ...folders: string[]): Promise<Map<string, string>> {
  const entries = (await git(["ls-tree", "-r", "-z", commit, "--", ...folders])).split("\0").filter(Boolean);
  return new Map(
    entries.map((entry) => {
      const tab = entry.indexOf("\t");
      return [entry.slice(tab + 1), entry.slice(0, tab).replace(/ \w+ /, " ")];
    }),
  );
}

/** The commit that a branch or a hash names on the remote. */
export async function fetchCommit(name: string): Promise<string> {
  await git(["fetch", "--quiet", "--no-tags", "origin", name]);
  return git(["rev-parse", "FETCH_HEAD"]);
}

/** Null only where the remote says that it has no such branch; a failure to ask rejects. */
export async function fetchBranch(branch: string): Promise<string | null> {
  const ref = `refs/heads/${branch}`;
  return (await git(["ls-remote", "origin", ref])) ? fetchCommit(ref) : null;
}

export async function push(commit: string, branch: string): Promise<void> {
  await git(["push", "--quiet", "origin", `${commit}:refs/heads/${branch}`]);
}

/** Writes a commit's files, or those of "commit:folder", into `folder`. */
export function extract(tree: string, folder: string): Promise<void> {
  return inFolder(folder, async (git) => {
    await git(["read-tree", tree]);
    await git(["checkout-index", "--all", "--force"]);
  });
}

/** Gives `parent` itself if nothing has changed since. */
async function commitIndex(git: Git, parent: string | null, message: string): Promise<string> {
  const tree = await git(["write-tree"]);
  if (parent && tree === (await git(["rev-parse", `${parent}^{tree}`]))) return parent;
  return git(["commit-tree", tree, ...(parent ? ["-p", parent] : []), "-m", message]);
}

/** A commit whose root is `folder`. */
export function commitFolder(folder: string, parent: string | null, message: string): Promise<string> {
  return inFolder(folder, async (git) => {
    await git(["add", "--all", "--force", "."]);
    return commitIndex(git, parent, message);
  });
}

/** One file that this run has dealt with: it leaves its place, and `keep` is what is put elsewhere for it. */
export interface Move {
  from: string;
  keep?: { path: string; text?: string }[];
}

/**
 * Makes the moves on the remote's latest commit of this branch. A file that has been uploaded again since the
 * checkout stays, for its own run. The clone is then brought to that commit, as far as `folder` goes.
 */
export async function pushMoves(folder: string, moves: Move[], message: string): Promise<void> {
  if (moves.length === 0) return;
  const branch = await git(["symbolic-ref", "--short", "HEAD"]);
  const roots = [...new Set(moves.map(({ from }) => from.split("/")[0]!))];
  const read = await filesAt("HEAD", ...roots);
  const blobOf = async (from: string, text: string | undefined) =>
    `100644 ${await git(["hash-object", "-w", ...(text === undefined ? ["--", from] : ["--stdin"])], text)}`;

  for (let attempt = 1; ; attempt++) {
    const latest = await fetchCommit(`refs/heads/${branch}`);
    const now = await filesAt(latest, ...roots);
    const due = moves.filter(({ from }) => now.get(from) === read.get(from));
    const entries = due.map(({ from }) => `0 ${"0".repeat(latest.length)}\t${from}\0`);
    for (const { from, keep = [] } of due)
      for (const { path, text } of keep) entries.push(`${await blobOf(from, text)}\t${path}\0`);
    const commit = await inFolder(".", async (git) => {
      await git(["read-tree", latest]);
      await git(["update-index", "-z", "--index-info"], entries.join(""));
      return commitIndex(git, latest, message);
    });
    try {
      await push(commit, branch);
    } catch (error) {
      if (attempt === PUSHES) throw error;
      continue;
    }
    for (const { from } of moves) if (from.startsWith(`${folder}/`)) await rm(from, { force: true });
    await git(["reset", "--quiet", commit]);
    await git(["checkout-index", "--force", "-z", "--stdin"], await git(["ls-files", "-z", "--", folder]));
    return;
  }
}
