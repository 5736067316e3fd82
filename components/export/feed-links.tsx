import { buttonClass } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { BASE_PATH } from "@/lib/common/host";
import { isApple, isPhone, subscribeLinks, type Feed } from "@/lib/export/subscribe";

const APPS = { google: "Google", apple: "Apple", outlook: "Outlook" } as const;

/** The calendars that can subscribe from this device, the likeliest first. */
function appsOf(userAgent: string): (keyof typeof APPS)[] {
  if (isPhone(userAgent)) return isApple(userAgent) ? ["apple"] : [];
  return isApple(userAgent) ? ["apple", "google", "outlook"] : ["google", "apple", "outlook"];
}

export function FeedLinks({ feed, name, labelled }: { feed: Feed; name: string; labelled?: boolean }) {
  const links = subscribeLinks(
    location.origin + BASE_PATH + feed.path,
    labelled ? `${name} · ${feed.label}` : name,
  );
  const apps = appsOf(navigator.userAgent);
  return (
    <section aria-label={feed.label} className="space-y-2">
      {labelled && <h3 className="font-bold wrap-anywhere">{feed.label}</h3>}
      <div className="flex flex-wrap gap-2 *:flex-1 empty:hidden">
        {apps.map((app, at) => (
          <a
            key={app}
            href={links[app]}
            target={app === "apple" ? undefined : "_blank"}
            rel="noreferrer"
            className={buttonClass(at === 0 ? "primary" : "secondary")}
          >
            {apps[1] ? APPS[app] : "Add to Apple Calendar"}
          </a>
        ))}
      </div>
      <TextField
        label={
          apps[0] ? "Address for any other calendar" : "Address, to add in Google Calendar on a computer"
        }
        readOnly
        value={links.feed}
        onFocus={({ target }) => target.select()}
      />
    </section>
  );
}
