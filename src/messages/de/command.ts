// The command's wording, in German.
import type { CommandMessages } from "../en/command.ts";
import { ROLES_IN_USAGE, type Format } from "../format.ts";

export function commandMessages({ quote }: Format): CommandMessages {
  return {
    usage: `Aufruf:
  matrixmin solve DATEI... [Optionen]   Löst die Aufgabe in .xlsx-, .xlsm-, .xls-, .ods- oder .csv-Dateien
  matrixmin serve [--port N]            Stellt das Add-In und die Probierumgebung auf diesem Computer bereit
                  [--cert DATEI --key DATEI]   über HTTPS, wie Excel es verlangt

Wo die Tabelle steht (sonst wird sie gesucht):
  --sheet NAME   --range A1:F6   --costs B   --supply B   --demand B
  --use WAS=ROLLE         Gibt einer Überschrift oder einem Bereich eine Rolle oder "nothing", auch mehrfach:
                          ${ROLES_IN_USAGE}
  --rate N                Die Kosten sind die Entfernung mal N
  --sites N   --max-sites N   --max-distance N   --truck-size N   Regeln, statt derer in Zellen
  --columns periods|products   Was Spalten wie "Bedarf 2025" und "Bedarf 2026" sind
  --add-up                Zeilen für denselben Ort werden addiert
  --assignment            Ohne Angebot und Nachfrage zählt jeder Ort 1
  --decimal point|comma   Wie Text wie 1.800 zu lesen ist
  --detour N              Multipliziert Entfernungen aus Koordinaten
  --scenarios             Löst auch die Tabelle der Szenarien
  --solver-model          Statt einer Tabelle das von Excels Solver gespeicherte Modell lösen
  --answer CODE           Eine Antwort, die eine Frage angeboten hat, auch mehrfach
  --save-reading DATEI    Hält in einer neuen Datei fest, was woher gelesen wurde
  --reading DATEI         Liest genau das, was eine solche Datei sagt
  --explain               Zeigt die erwogenen Lesarten, und warum eine gewählt wurde
Wie gelöst wird:
  --method V     matrix-minimum (Standard), north-west, row-minimum, column-minimum, vogel, optimal
  --maximize     Die Werte sind Gewinne
  --minimize     Sie sind Kosten, gleich unter welcher Überschrift
Weitere Bedingungen (jede verlangt das Optimum):
  --limits B   --minimums B   --hubs   --no-hubs   --fixed-costs B   --route-charges B   --single-source
  --time-limit SEKUNDEN
Ausgabe (sonst eine lesbare Tabelle):
  --json   --out DATEI (eine neue .xlsx oder .csv)   --language en|de

Exit-Status: 0 ein Plan, 1 unlösbar, 2 eine Frage oder fehlerhafte Eingabe, 3 ein Fehler in MatrixMin.`,
    badUsage: (cause) => `${cause}\nSiehe matrixmin --help.`,
    unknownCommand: (command) => `${quote(command)} ist kein Befehl.`,
    badValue: (flag, value) => `${quote(value)} ist kein gültiger Wert für --${flag}.`,
    cannotRead: (file, cause) => `${file} ließ sich nicht lesen (${cause}).`,
    cannotWrite: (file, cause) => `${file} ließ sich nicht schreiben (${cause}).`,
    exists: (file) => `${file} gibt es schon. Wählen Sie einen neuen Namen: Nichts wird überschrieben.`,
    outKind: "--out verlangt einen Namen, der auf .xlsx oder .csv endet.",
    useFlags: (flags) => `Verwenden Sie ${flags.join(" oder ")}.`,
    written: (file) => `In ${file} geschrieben.`,
    serving: (url) => `Die Probierumgebung läuft unter ${url}\nBeenden mit Strg+C.`,
    cannotServe: (port, cause) => `Port ${port} ist nicht nutzbar (${cause}). Wählen Sie mit --port einen anderen.`,
    noFile: "Geben Sie eine Datei an.",
    notBoth: (a, b) => `--${a} und --${b} widersprechen einander.`,
    badUse: (word, roles) =>
      `${quote(word)} ist kein gültiger Wert für --use. Erwartet wird eine Überschrift oder ein Bereich, dann =, dann eines von: ${roles.join(", ")}, nothing.`,
  };
}
