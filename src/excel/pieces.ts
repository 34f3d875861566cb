// A long text as several messages. Microsoft promises neither a size that a message may have, nor their order.

const PIECE_LENGTH = 100_000;

export function inPieces(json: string): string[] {
  // Half of a surrogate pair would not survive being passed on by itself.
  const text = json.replace(/[\ud800-\udfff]/g, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
  const count = Math.ceil(text.length / PIECE_LENGTH);
  return Array.from(
    { length: count },
    (_, k) => `${k}/${count} ${text.slice(k * PIECE_LENGTH, (k + 1) * PIECE_LENGTH)}`,
  );
}

/** Returns a function that takes the pieces. */
export function joinPieces(onWhole: (json: string) => void): (piece: string) => void {
  const texts = new Map<number, string>();
  return (piece) => {
    const end = piece.indexOf(" ");
    const [position, count] = piece.slice(0, end).split("/").map(Number);
    texts.set(position, piece.slice(end + 1));
    if (texts.size === count) onWhole(Array.from({ length: count }, (_, k) => texts.get(k)).join(""));
  };
}
