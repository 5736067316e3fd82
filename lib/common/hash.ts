/** 64-bit FNV-1a, as up to 13 characters of 0-9a-v. It makes ids; it guards nothing. */
export function hashText(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(32);
}

/** crypto.randomUUID is missing on plain-http origins, such as a server on the hostel's network. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(32)).join("");
}
