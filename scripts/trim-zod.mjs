// A loader for zod/mini. Two lines of it make the bundler keep all of zod's patterns and helpers on the first page,
// with every currency code among them. One is in `z.hash`, which we never call.
export default function trimZod(source) {
  return source.replace("core.regexes[format]", "undefined").replace("core.util.", "util.");
}
