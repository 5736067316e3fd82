import type { IncomingMessage } from "node:http";

export type Encoding = "br" | "gzip";

export function takes({ headers }: IncomingMessage, encoding: Encoding): boolean {
  const [accepted, weight = 1] =
    new RegExp(`\\b${encoding}\\b(?:\\s*;\\s*q=([\\d.]+))?`).exec(String(headers["accept-encoding"])) ?? [];
  return accepted !== undefined && Number(weight) > 0;
}
