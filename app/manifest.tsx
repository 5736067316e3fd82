import type { MetadataRoute } from "next";
import { BASE_PATH, hostPath } from "@/lib/common/host";
import { APP_DESCRIPTION, APP_NAME } from "@/lib/model/link";

export const dynamic = "force-static";

export default function manifest(): MetadataRoute.Manifest {
  return {
    id: hostPath("/"),
    name: APP_NAME,
    short_name: "Timetable",
    description: APP_DESCRIPTION,
    lang: "en-IN",
    start_url: hostPath("/"),
    display: "standalone",
    background_color: "#131010",
    theme_color: "#131010",
    icons: [
      { src: `${BASE_PATH}/icons/192.png`, sizes: "192x192", type: "image/png" },
      { src: `${BASE_PATH}/icons/512.png`, sizes: "512x512", type: "image/png" },
      { src: `${BASE_PATH}/icons/maskable.png`, sizes: "512x512", type: "image/png", purpose: "maskable" },
    ],
    // service-worker/share-target.ts answers it.
    share_target: {
      action: hostPath("/add"),
      method: "POST",
      enctype: "multipart/form-data",
      params: {
        title: "title",
        text: "text",
        url: "url",
        // Chat apps name a workbook's type in several ways, and a photo is told how to go on.
        files: [
          { name: "files", accept: ["application/*", "text/*", "image/*", ".xlsx", ".xls", ".csv", ".pdf"] },
        ],
      },
    },
    shortcuts: [
      { name: "Add", url: hostPath("/add") },
      { name: "Timeline", url: hostPath("/timeline") },
      { name: "Free rooms", url: hostPath("/rooms") },
    ],
  };
}
