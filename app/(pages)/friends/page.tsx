import { Friends } from "@/components/friends/friends";

export const metadata = { title: "Friends" };

export default function FriendsPage() {
  return <Friends />;
}
