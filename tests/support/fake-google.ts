import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { asStored, brokenRule, SIGN_IN_SCRIPT, type GoogleEvent } from "./google-rules";

const SCOPE = "https://www.googleapis.com/auth/calendar.app.created";
/** Far below Google's 250, so that every sync meets paging. */
const PAGE_SIZE = 4;

type Answer = [status: number, body?: object | string];
type SignIn = "granted" | "unticked" | "access_denied" | "popup_closed" | "popup_failed_to_open";

export function failure(status: number, reason: string): Answer {
  return [status, { error: { code: status, message: reason, errors: [{ reason }] } }];
}

/** Google's sign-in and Calendar v3 on a loopback port, with their documented rules and faults. */
export class FakeGoogle {
  calendars = new Map<string, Map<string, GoogleEvent>>();
  tokens = new Set<string>();
  /** Who is signed in. An account sees only the calendars that it made. */
  account = "student";
  private makers = new Map<string, string>();
  /** How the next sign-ins end; after them, access is granted. */
  signIns: SignIn[] = [];
  /** Requests that broke a rule. A test ends by expecting none. */
  violations: string[] = [];
  /** The method of each write that took effect. */
  writes: string[] = [];
  refusesToRevive = false;
  /** Runs before each API call. It may answer in Google's place; or, once the call has taken effect, cut the line or fail. */
  intercept: (method: string, path: string) => Answer | "cut" | "fail late" | void = () => {};
  origin = "";
  private serial = 0;

  private server = createServer(async (request, response) => {
    const answer = this.answer(request, await text(request));
    if (answer === "cut") return void response.destroy();
    const [status, body] = answer;
    const type = typeof body === "string" ? "text/javascript" : "application/json";
    response.writeHead(status, { "content-type": type, "access-control-allow-origin": "*" });
    response.end(typeof body === "string" ? body : JSON.stringify(body));
  });

  async start() {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.origin = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  async stop() {
    this.server.closeAllConnections();
    await once(this.server.close(), "close");
  }

  /** The events of the newest calendar, deleted ones too. */
  get stored() {
    return [...this.calendars.values()].at(-1) ?? new Map<string, GoogleEvent>();
  }

  get events() {
    return [...this.stored.values()].filter(({ status }) => status !== "cancelled");
  }

  newToken() {
    const token = `secret-token-${++this.serial}`;
    this.tokens.add(token);
    return token;
  }

  private violation(why: string, status = 400) {
    this.violations.push(why);
    return failure(status, why);
  }

  private signIn(query: URLSearchParams): Answer {
    if (query.get("scope") !== SCOPE || !query.get("client_id"))
      return this.violation("wrong scope or client id");
    const outcome = this.signIns.shift() ?? "granted";
    if (outcome.startsWith("popup")) return [200, { type: outcome }];
    if (outcome === "access_denied") return [200, { error: outcome }];
    const granted = outcome === "granted";
    return [
      200,
      {
        access_token: granted ? this.newToken() : "no-scope",
        expires_in: "3599",
        scope: granted ? SCOPE : "",
      },
    ];
  }

  private answer({ method = "", url = "", headers }: IncomingMessage, body: string): Answer | "cut" {
    const { pathname, searchParams } = new URL(url, this.origin);
    if (pathname === "/gsi/client") return [200, SIGN_IN_SCRIPT];
    if (pathname === "/gsi/token") return this.signIn(searchParams);
    const injected = this.intercept(method, pathname);
    if (Array.isArray(injected)) return injected;
    if (!this.tokens.has(headers.authorization?.replace("Bearer ", "") ?? ""))
      return failure(401, "authError");
    const answer = this.call(method, pathname, searchParams, body ? JSON.parse(body) : {});
    if (method !== "GET" && answer[0] < 300) this.writes.push(method);
    if (injected === "fail late") return failure(503, "backendError");
    return injected === "cut" ? injected : answer;
  }

  private call(method: string, path: string, query: URLSearchParams, body: GoogleEvent): Answer {
    const [resource, calendarId, part, eventId] = path
      .replace("/calendar/v3/", "")
      .split("/")
      .map(decodeURIComponent);
    if (resource !== "calendars" || calendarId === "primary")
      return this.violation(`${path} is outside the scope`, 403);
    if (!calendarId) {
      const id = `made${++this.serial}@group.calendar.example`;
      this.calendars.set(id, new Map());
      this.makers.set(id, this.account);
      return [200, { ...body, id }];
    }
    const events = this.calendars.get(calendarId);
    if (!events || this.makers.get(calendarId) !== this.account) return failure(404, "notFound");
    if (!part)
      return method === "GET" ? [200, { id: calendarId }] : this.violation("the calendar itself was changed");
    if (!eventId && method === "GET") return this.list([...events.values()], query);
    if (!eventId) return events.has(body.id) ? failure(409, "duplicate") : this.store(events, body);
    const event = events.get(eventId);
    if (!event) return failure(404, "notFound");
    const isDeleted = event.status === "cancelled";
    if (method === "DELETE") {
      event.status = "cancelled";
      return isDeleted ? failure(410, "deleted") : [204];
    }
    if (isDeleted && this.refusesToRevive) return failure(403, "forbidden");
    if (!isDeleted && (body.sequence ?? 0) < (event.sequence ?? 0))
      return this.violation("the sequence is behind");
    const sequence = (event.sequence ?? 0) + Number(body.start?.dateTime !== event.start?.dateTime);
    return this.store(events, { status: event.status, ...body, id: eventId, sequence });
  }

  private store(events: Map<string, GoogleEvent>, event: GoogleEvent): Answer {
    const broken = brokenRule(event);
    if (broken) return this.violation(broken);
    events.set(event.id, asStored(event));
    return [200, event];
  }

  /** The first page is empty, as Google's can be, and cancelled occurrences are always listed. */
  private list(events: GoogleEvent[], query: URLSearchParams): Answer {
    const [filter, ...more] = query.getAll("privateExtendedProperty");
    if (more.length > 0) return this.violation("repeated filters have no agreed meaning");
    const [key = "", value] = filter?.split("=") ?? [];
    const listed = events.filter(({ status, recurringEventId, extendedProperties }) =>
      status === "cancelled" ? recurringEventId : !filter || extendedProperties?.private?.[key] === value,
    );
    if (!query.has("pageToken")) return [200, { items: [], nextPageToken: "0" }];
    const end = Number(query.get("pageToken")) + PAGE_SIZE;
    return [
      200,
      {
        items: listed.slice(end - PAGE_SIZE, end),
        nextPageToken: end < listed.length ? String(end) : undefined,
      },
    ];
  }
}
