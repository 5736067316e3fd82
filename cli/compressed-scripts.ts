import { readdir, readFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import path from "node:path";
import { IMMUTABLE } from "@/lib/api/respond";
import SECURITY_HEADERS from "@/lib/api/security-headers.json";
import { compressedForms, sendCompressed } from "./compression";

const HEADERS = { ...SECURITY_HEADERS, ...IMMUTABLE, "Content-Type": "text/javascript; charset=utf-8" };

export async function withCompressedScripts(build: string, next: RequestListener): Promise<RequestListener> {
  const folder = path.join(build, "static", "chunks");
  const scripts = new Map(
    (await readdir(folder))
      .filter((name) => name.endsWith(".js"))
      .map((name) => [
        `/_next/static/chunks/${name}`,
        compressedForms(() => readFile(path.join(folder, name))),
      ]),
  );
  return (request, response) => {
    const script = request.method === "GET" && scripts.get(request.url ?? "");
    if (!script) return next(request, response);
    sendCompressed(request, response, script, HEADERS).catch((error: unknown) => {
      console.error(`Could not read ${request.url}. If the app was built anew, restart the server.`, error);
      next(request, response);
    });
  };
}
