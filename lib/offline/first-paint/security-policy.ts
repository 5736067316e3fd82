const GOOGLE = "https://accounts.google.com/gsi";

/** A page's Content-Security-Policy. `inlineScripts` allows its own, by a nonce or by hashes. */
export function policyWith(inlineScripts: string): string {
  const devEval = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'self' ${inlineScripts} ${GOOGLE}/client${devEval}`,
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
