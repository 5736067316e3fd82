"use client";

// Here too, so that the header and the tabs outlast a page that fails.
export { default } from "@/app/error";
