import type { MetadataRoute } from "next";
import { APP_DESCRIPTION, APP_NAME } from "@/lib/model/labels";

export default function manifest(): MetadataRoute.Manifest {
  return {
    id: "/",
    name: APP_NAME,
    short_name: "Timetable",
    description: APP_DESCRIPTION,
    lang: "en-IN",
    start_url: "/",
    display: "standalone",
    background_color: "#131010",
    theme_color: "#131010",
    icons: [
      { src: "/icons/192.png", sizes: "192x192", type: "image/png" },
      { src: "/icons/512.png", sizes: "512x512", type: "image/png" },
      { src: "/icons/maskable.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
    ],
    shortcuts: [
      { name: "Timeline", url: "/timeline" },
      { name: "Free rooms", url: "/rooms" },
    ],
  };
}
