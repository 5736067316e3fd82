export { AddPage as default } from "@/components/add/add-page";

export const metadata = { title: "Add" };
