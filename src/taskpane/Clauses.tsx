import { Fragment, type ReactElement } from "react";

/** A line of figures that breaks between its clauses, not between a word and its number. */
export function Clauses({ text }: { text: string }): ReactElement {
  return (
    <>
      {text.split(/(?<=[,;]) /).map((clause, k) => (
        <Fragment key={k}>
          {k > 0 && " "}
          <span className="clause">{clause}</span>
        </Fragment>
      ))}
    </>
  );
}
