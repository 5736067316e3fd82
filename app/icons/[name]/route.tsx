import { readFile } from "node:fs/promises";
import { ImageResponse } from "next/og";

// Android and iOS cut their own shape out of a full square; Android's may be a circle 80% as wide.
const ICONS = {
  "192.png": { size: 192, scale: 1, background: "transparent" },
  "512.png": { size: 512, scale: 1, background: "transparent" },
  "maskable.png": { size: 512, scale: 0.8, background: "#131010" },
  "apple.png": { size: 180, scale: 1, background: "#131010" },
};

export const dynamic = "force-static";
export const dynamicParams = false;
export const generateStaticParams = () => Object.keys(ICONS).map((name) => ({ name }));

/** Drawn from icon.svg when the app is built. */
export async function GET(_request: Request, { params }: { params: Promise<{ name: string }> }) {
  const { size, scale, background } = ICONS[(await params).name as keyof typeof ICONS];
  const svg = await readFile("app/icon.svg", "base64");
  return new ImageResponse(
    <div
      style={{ display: "flex", width: size, height: size, background, padding: (size * (1 - scale)) / 2 }}
    >
      {/* eslint-disable-next-line @next/next/no-img-element -- drawn into a PNG, not a page */}
      <img alt="" src={`data:image/svg+xml;base64,${svg}`} width={size * scale} height={size * scale} />
    </div>,
    { width: size, height: size, headers: { "Cache-Control": "public, max-age=86400" } },
  );
}
