import { warmEngine } from "@/lib/reading/engine/warm";
import { offerFiles } from "./conversation";

/** Goes inside a label. It has no `accept`: a file's kind is told from its content, not from its name. */
export function FileInput() {
  return (
    <input
      type="file"
      multiple
      className="sr-only"
      // The runtime loads while the student looks for the file.
      onClick={() => warmEngine()}
      onChange={({ target }) => {
        offerFiles(target.files);
        target.value = "";
      }}
    />
  );
}
