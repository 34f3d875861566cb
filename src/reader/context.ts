import { contains, isSameArea, overlaps, type Area } from "../cells/area.ts";
import type { Choice } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { isKey } from "../roles/roles.ts";
import type { Input } from "./input.ts";
import { Names, spellingOf } from "./names.ts";
import { sameNames } from "./reading/edits.ts";
import type { Book } from "./sheet/book.ts";

/** What the proposers and checks of one run share: the cells, the user's decisions, and the names. */
export class Context {
  readonly m: Messages;
  readonly where: Book["where"];
  readonly cite: Book["cite"];
  /** The user's choices, with their areas trimmed to the figures. */
  choices: NonNullable<Input["choices"]>;
  /** The words that head columns of numbered places, such as "mill" and "depot". */
  readonly kinds = new Set<string>();
  private readonly names = new Names();
  private readonly places = new Set<string>();
  private readonly meant: ReadonlyMap<string, string>;

  constructor(
    readonly book: Book,
    readonly input: Input,
    /** Numbered places get the word over them in front, so that mill 1 is not depot 1. */
    readonly isPrefixed = false,
  ) {
    [this.m, this.where, this.cite] = [book.m, book.where, book.cite];
    this.choices = input.choices ?? [];
    this.meant = new Map(sameNames(input).map(([written, name]) => [spellingOf(written), name]));
  }

  /** Equal for names that may mean one place. */
  readonly keyOf = (name: string): string =>
    this.names.keyOf((this.meant.size > 0 && this.meant.get(spellingOf(name))) || name);

  /** Whether the user has given the answer with this code. */
  accepts(code: string): boolean {
    return this.input.answers?.includes(code) ?? false;
  }

  /** Notes names that some table gives to places, so that no other table takes them for headings. */
  knowPlaces(names: readonly string[]): void {
    for (const name of names) this.places.add(this.keyOf(name));
  }

  isPlace(name: string): boolean {
    return this.places.has(this.keyOf(name));
  }

  /** The user's last word on a field. */
  choiceFor({ text, area }: { text: string; area: Area }): Choice | undefined {
    return this.choices.findLast((choice) => {
      if (choice.area && !overlaps(choice.area, area)) return false;
      const isHeaded = text !== "" && choice.heading !== undefined && spellingOf(text) === spellingOf(choice.heading);
      if (!choice.area) return isHeaded;
      if (isKey(choice.role) || choice.role === "status")
        return isHeaded || choice.area.columns === 1 || choice.area.rows === 1;
      return isHeaded || (choice.role === "nothing" ? contains(choice.area, area) : isSameArea(choice.area, area));
    });
  }
}
