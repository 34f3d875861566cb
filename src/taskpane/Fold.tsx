import { useState, type ReactElement, type ReactNode } from "react";

/** A section whose content exists only while it is open. */
export function Fold({
  title,
  startsOpen = false,
  children,
}: {
  title: string;
  startsOpen?: boolean;
  children: ReactNode;
}): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <section className="fold">
      <h2>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {title}
        </button>
      </h2>
      {isOpen && <div className="stack">{children}</div>}
    </section>
  );
}
