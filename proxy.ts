import { NextResponse, type NextRequest } from "next/server";

const GOOGLE = "https://accounts.google.com/gsi";

function policyWith(nonce: string): string {
  const devEval = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' ${GOOGLE}/client${devEval}`,
    // The timeline places its classes with style attributes.
    `style-src 'self' 'unsafe-inline' ${GOOGLE}/style`,
    `connect-src 'self' ${GOOGLE}/ https://www.googleapis.com https://oauth2.googleapis.com`,
    `frame-src ${GOOGLE}/`,
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** Gives each page its script nonce, and the root layout the query, which Next passes only to pages. */
export function proxy(request: NextRequest): NextResponse {
  const nonce = btoa(crypto.randomUUID());
  const policy = policyWith(nonce);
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
    "/((?!api/|_next/|engine/|data/|icons/|icon\\.svg|manifest\\.webmanifest|preview\\.png|sw\\.js).*)",
};
