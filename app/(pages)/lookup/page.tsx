export { Lookup as default } from "@/components/rooms/lookup";

export const metadata = { title: "Look up a week" };
