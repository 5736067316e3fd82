import { NextResponse, type NextRequest } from "next/server";
import { longAddressError } from "@/lib/hosting/api/long-address";
import { policyWith } from "@/lib/offline/first-paint/security-policy";
import { ERROR_STATUS } from "@/lib/terms/format/error";

/** Gives each page its script nonce, and the root layout the query, which Next passes only to pages. */
export function proxy(request: NextRequest): Response {
  const tooLong = longAddressError(request.url);
  if (tooLong) return new Response(tooLong.message, { status: ERROR_STATUS[tooLong.code] });
  const nonce = btoa(crypto.randomUUID());
  const policy = policyWith(`'nonce-${nonce}'`);
  const headers = new Headers(request.headers);
  headers.set("content-security-policy", policy);
  headers.set("x-nonce", nonce);
  headers.set("x-query", request.nextUrl.search);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("content-security-policy", policy);
  return response;
}

export const config = {
  matcher:
    "/((?!api/|_next/|engine/|data/|icons/|icon\\.svg|manifest\\.webmanifest|preview\\.png|styles\\.css|sw\\.js).*)",
};
