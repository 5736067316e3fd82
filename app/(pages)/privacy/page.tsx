import { PageHeader } from "@/components/ui/page";

export const metadata = { title: "Privacy" };

const PARTS = {
  "What stays on your device":
    "Your batch, edits, tasks, attendance and friends are kept in this browser. Files that you open and messages that you paste are read here, and are sent nowhere. There is no account, no analytics and no advertising.",
  "What this site sees":
    "Like any site, its host sees your internet address and the pages that you ask for. A page's address holds your batch and electives. A calendar that subscribes asks for them too.",
  "What you send":
    "A link or a backup holds what its dialog says, and goes only where you send it. The part of a link after # reaches no server.",
  "Google Calendar":
    "Only when you open the sync does this app load Google's sign-in. It asks to make a calendar of its own, and writes your classes, exams and tasks there, straight from your browser. It cannot see your other calendars. The permission is forgotten when you close the page; only that calendar's id is kept, in this browser. Nothing from Google is passed to anyone, and its use follows the Google API Services User Data Policy, with its Limited Use requirements.",
  "Removing it":
    "Clear this site's data in your browser. Delete the calendar in Google Calendar, and take back the permission under Security in your Google account.",
};

export default function PrivacyPage() {
  return (
    <div className="mx-auto max-w-xl space-y-4">
      <PageHeader title="Privacy" />
      {Object.entries(PARTS).map(([title, text]) => (
        <section key={title}>
          <h2 className="font-bold">{title}</h2>
          <p className="text-muted">{text}</p>
        </section>
      ))}
    </div>
  );
}
