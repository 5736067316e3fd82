import type { RuntimeCaching } from "serwist";
import { hostPath } from "@/lib/common/host";
import { keepSharedFiles } from "@/lib/offline/shared-files";

async function fragmentOf(request: Request): Promise<URLSearchParams> {
  const form = await request.formData();
  const files = form.getAll("files").filter((each): each is File => each instanceof File && each.name !== "");
  if (files.length === 0)
    return new URLSearchParams({
      text: [form.get("text") || form.get("title"), form.get("url")].filter(Boolean).join("\n"),
    });
  await keepSharedFiles(files);
  return new URLSearchParams({ files: "kept" });
}

/** Answers `share_target` in app/manifest.tsx. Nothing leaves the device, and a static host would refuse the POST. */
export const shareRoute: RuntimeCaching = {
  method: "POST",
  matcher: ({ sameOrigin, url }) => sameOrigin && url.pathname === hostPath("/add"),
  async handler({ request }) {
    const fragment = await fragmentOf(request).catch((error: unknown) => {
      console.error("What was shared could not be kept.", error);
      return new URLSearchParams({ files: "lost" });
    });
    return Response.redirect(`${hostPath("/add")}#${fragment}`, 303);
  },
};
