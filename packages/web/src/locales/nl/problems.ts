import type * as english from "../en/problems.js";

export const PROBLEMS: typeof english.PROBLEMS = {
  "no-worker": () => [
    "De pagina kon haar rekenwerk op de achtergrond niet starten.",
    "Laad de pagina opnieuw. Heeft de server een content security policy, dan moet die worker-src 'self' toestaan.",
  ],
  "too-large-for-page": () => [
    "Het bestand is te groot.",
    "Verwijder de kolommen die niet nodig zijn.",
  ],
  "file-gone": () => [
    "Het bestand is gewijzigd sinds u het koos, of het is een map.",
    "Kies het bestand opnieuw.",
  ],
  "work-failed": ({ reason }) => [
    `Er ging iets mis: ${reason}`,
    "Probeer het nog eens, of laad de pagina opnieuw.",
  ],
  "not-a-project": () => [
    "Dit is geen project van schoolmatch.",
    "Kies een bestand dat met ‘Project opslaan’ is gemaakt. Tabellen horen bij stap 1.",
  ],
  "later-project": () => [
    "Dit project is opgeslagen met een nieuwere versie van schoolmatch.",
    "Open het in die versie, of in een nog nieuwere.",
  ],
  "damaged-project": ({ part }) => [
    `Het project is beschadigd, bij ${part}.`,
    "Open een eerdere kopie. Uw huidige werk is niet gewijzigd.",
  ],
  "receipt-needs-input": () => [
    "Een controlebewijs wordt nagegaan met de scholen en leerlingen waarmee het is gemaakt.",
    "Voer die in bij stap 1, of kies het zipbestand van het controlebewijs met bestanden.",
  ],
  "receipt-needs-more": ({ part }) =>
    part === "start"
      ? [
          "Dit controlebewijs bouwt voort op een eerdere indeling.",
          "Kies die onder ‘Bij een bijgewerkte indeling’.",
        ]
      : [
          "Bij het bijwerken zijn eerdere wachtlijsten gebruikt.",
          "Kies die onder ‘Bij een bijgewerkte indeling’.",
        ],
  "storage-refused": () => [
    "Deze browser heeft het project niet bewaard: de opslag is vol of uitgeschakeld.",
    "Gebruik ‘Project opslaan’.",
  ],
  "kept-elsewhere": () => [
    "Een ander tabblad heeft het bewaarde project gewijzigd of gewist. Het werk in dit tabblad wordt daarom niet meer bewaard.",
    "Gebruik ‘Project opslaan’, of zet het vinkje opnieuw aan om dit werk te bewaren in plaats van het andere.",
  ],
  "levels-table-needed": () => [
    "De niveautabel ontbreekt nog.",
    "Kies die hierboven, of sleep het bestand hierheen.",
  ],
  "counts-lack-columns": ({ missing }) => [
    missing.length === 1
      ? `De kolom ${missing[0]} ontbreekt.`
      : `De kolommen ${missing.join(", ")} ontbreken.`,
    "Ga na of dit het juiste bestand is voor deze tabel, of pas de kolomkoppen aan.",
  ],
  "no-method-chosen": () => [
    "Er is geen methode gekozen.",
    "Vink er een of meer aan onder ‘Methoden’.",
  ],
  "nothing-changed": () => [
    "Dit scenario verandert niets.",
    "Geef een school meer of minder plaatsen, of vul een lijstlengte in.",
  ],
};
