import { encode } from "uqr";

// What the largest QR code holds, at the lowest error correction.
const MAX_BYTES = 2953;

export function QrCode({ url }: { url: string }) {
  if (url.length > MAX_BYTES)
    return <p className="text-muted text-sm">This link is too long for a QR code. Copy it instead.</p>;
  const { data, size } = encode(url, { ecc: "L", border: 4 });
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="mx-auto w-full rounded-2xl bg-white"
      style={{ maxWidth: Math.max(200, size * 3) }}
    >
      <path d={path} fill="black" />
    </svg>
  );
}
