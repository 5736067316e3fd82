// Android's share sheet posts to the app. The service worker keeps the files here, and the Add page takes them.
import { BASE_PATH } from "@/lib/common/host";

const CACHE = `shared${BASE_PATH}`;
const NAME = "X-File-Name";

export async function keepSharedFiles(files: readonly File[]): Promise<void> {
  await caches.delete(CACHE);
  const cache = await caches.open(CACHE);
  for (const [at, file] of files.entries())
    await cache.put(
      `${BASE_PATH}/shared/${at}`,
      new Response(file, { headers: { [NAME]: encodeURIComponent(file.name) } }),
    );
}

/** Gives them once. */
export async function takeSharedFiles(): Promise<File[]> {
  const kept = await (await caches.open(CACHE)).matchAll();
  const files = await Promise.all(
    kept.map(async (each) => new File([await each.blob()], decodeURIComponent(each.headers.get(NAME)!))),
  );
  await caches.delete(CACHE);
  return files;
}
