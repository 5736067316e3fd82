import { test as base, expect } from "./browser";
import { FakeGoogle } from "./fake-google";
import { startServer, WITH_SYNC } from "./server";

const serverWith = (files) => [
  async ({}, provide) => {
    const server = await startServer(WITH_SYNC);
    await server.publish(...files);
    await provide(server);
    await server.stop();
  },
  { scope: "worker", timeout: 120_000 },
];

/** Tests against a server with sync turned on, to which these files have been published. */
export const testWithSync = (...files) =>
  base.extend({
    ...(files.length > 0 && { syncServer: serverWith(files) }),
    baseURL: ({ syncServer }, provide) => provide(syncServer.url),
    /** Every request for another site goes to the loopback server instead. */
    google: async ({ context }, provide) => {
      const google = await new FakeGoogle().start();
      await context.route(/^https:/, async (route) => {
        const { pathname, search } = new URL(route.request().url());
        await route.fetch({ url: google.origin + pathname + search }).then(
          (response) => route.fulfill({ response }),
          () => route.abort("connectionreset"),
        );
      });
      await provide(google);
      await google.stop();
      expect(google.violations).toEqual([]);
    },
  });
