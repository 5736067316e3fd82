export { Friends as default } from "@/components/friends/friends";

export const metadata = { title: "Friends" };
