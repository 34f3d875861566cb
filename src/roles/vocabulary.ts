// The words on planners' sheets that name no role, but tell something about a field.
import type { Words } from "./roles.ts";

export const VOCABULARY = {
  // Figures whose role depends on where they stand.
  capacity: {
    en: "capacity, capacities",
    de: "*kapazita(e)t(en)",
    es: "capacidad(es)",
    fr: "capacite(s)",
    pt: "capacidade(s)",
    it: "capacita",
  },
  /** A cost, or beside a distance a rate per km. */
  tariff: { en: "rate(s)", de: "satz" },
  profit: {
    en: "profit(s), margin(s), revenue(s), contribution(s), earnings, selling/sales price(s), maximize/maximise",
    de: "*gewinn(e), *deckungsbeitrag(e), erlos(e), marge(n), ertrag(e), verkaufspreis(e)",
    es: "beneficio(s), ganancia(s), utilidad(es)",
    fr: "benefice(s)",
    pt: "lucro(s)",
    it: "profitto, profitti",
  },
  /** A cost that comes on top of another. */
  surcharge: {
    en: `toll(s), surcharge(s), duty, duties, import duty/duties, customs, insurance, fee(s), fuel, fuel surcharge(s), overhead(s),
      fuel/loading/unloading/packaging cost(s), rent, lease, investment, cogs`,
    de: "maut(kosten), *zuschlag(e), zoll, versicherung, gebuhr(en), miete, investition",
  },
  /** A figure that would change the plan, but has no role. */
  rule: {
    en: `min/minimum production/output/supply/throughput/capacity, backorder/backlog cost(s)/penalty,
      closing/ending/final stock/inventory, number of plants/warehouses/depots/hubs/dcs/facilities`,
    de: "mindest produktion, endbestand, anzahl lager/werke/depots",
  },

  // Figures that are no input.
  plan: {
    en: `shipment(s), shipped, ship, sent, received, delivered, supplied, met, satisfied, used, unused, left over,
      allocation(s), allocated, assigned, assignment(s), decision(s), variables, solution, plan, flow(s), inflow,
      outflow, net flow, in out, lhs, slack, planned quantity/qty/volume`,
    de: "transport/liefer menge(n), transportplan, geliefert, versandt, erhalten, losung, rest",
    es: "enviado(s), envios, recibido(s), solucion",
    fr: "expedie(s), recu(s)",
  },
  sum: {
    en: "total(s), subtotal(s), sum(s), grand/sub total, objective (function/value)",
    de: "summe(n), zwischensumme, gesamt(summe), insgesamt, (gesamt/teil)ergebnis, zielfunktion(swert)",
    es: "suma",
    fr: "somme",
    pt: "soma",
    it: "totale",
  },
  average: { en: "average, avg, mean, median", de: "durchschnitt, mittelwert", es: "promedio", fr: "moyenne" },
  /** Something measured that is neither money nor the goods. */
  measure: {
    en: `time(s), days, hours, minutes, weeks, duration, lead/transit/travel time(s), transit, emission(s), co, carbon,
      weight, temperature, speed, staff, employees, headcount, population, area, utilisation/utilization, share,
      service level, safety stock, frequency, stops, docks,
      shifts, workers, machines, size, space, age, quality, risk, yield, *ility, *iency`,
    de: `*zeit(en), tage, stunden, minuten, *dauer, emissionen, gewicht, temperatur, mitarbeiter, personal, einwohner,
      flache, auslastung, anteil, sicherheits/mindest/melde bestand, schichten, grosse, qualita(e)t,
      *igkeit`,
  },
  /** Something that tells one thing from another. */
  code: {
    en: `id, no, nr, number, code, index, key, postcode, zip, postal code, priority, rank(ing), rating, score, class,
      category, type, group, zone, region, country, state, note(s), comment(s), remark(s), description, date, version,
      phone, address, contact, manager, cost/profit center/centre/code/type, account, uom, price list`,
    de: `nummer, *nummer, plz, postleitzahl, priorita(e)t, rang, klasse, kategorie, typ, gruppe, land, bemerkung(en),
      kommentar, hinweis, datum, adresse, kostenstelle(n), kostenart, konto, preisliste`,
  },

  // Further keys of a table, and what goes with its figures.
  product: {
    en: "product(s), item(s), sku, article, material, commodity",
    de: "produkt(e), artikel, ware",
    es: "producto",
    fr: "produit",
  },
  period: { en: "period, month, week, quarter, year, day", de: "periode, monat, woche, kw, quartal, jahr, tag" },
  currency: { en: "currency, ccy", de: "wa(e)hrung", es: "moneda", fr: "devise" },
  mode: {
    en: "mode, carrier, tier, haulier",
    de: "modus, verkehrstrager, transportmittel, staffel, spediteur, spedition, frachtfuhrer",
  },
  quantity: {
    en: `quantity, quantities, qty, amount(s), volume, tonnage, unit(s), pallet(s), ton(s)/tonne(s), t, mt, kg, lb(s),
      case(s), piece(s), pcs, box(es), container(s), trucks, truckload(s), load(s), litre(s)/liter(s), rhs`,
    de: "menge(n), stuck, stk, me, einheit(en), palette(n), tonnen",
    es: "cantidad(es), unidad(es), unitario(s)",
    fr: "quantite(s), unite(s), unitaire(s)",
    pt: "quantidade, unidade",
    it: "quantita, unita",
  },

  // Places.
  from: {
    en: `from, ship from, source(s), src, origin(s), orig, plant(s), factory, factories, supplier(s), vendor(s), mill(s),
      shipper, start, supply point(s)/node(s)/location(s)`,
    de: "von, quelle(n), werk(e), lieferant(en), anbieter, startort, versandort, absender, angebotsort(e)",
    es: "origen(es), desde, planta(s), fabrica(s)",
    fr: "origine(s), usine(s), depart",
    pt: "origem",
    it: "stabilimento",
  },
  to: {
    en: `to, ship to, destination(s), dest, dst, customer(s), client(s), market(s), store(s), shop(s), retailer(s),
      sink(s), consignee, end, demand point(s)/node(s)/location(s)`,
    de: "nach, ziel(e), zielort, kunde(n), senke(n), empfanger, filiale(n), abnehmer, nachfrager, bedarfsort(e)",
    es: "destino(s), hasta, cliente(s)",
    fr: "vers, arrivee, magasin(s)",
    it: "destinazione",
  },
  place: {
    en: `place(s), node(s), site(s), location(s), city, cities, town(s), warehouse(s), whse, depot(s), hub(s), dc(s),
      facility, facilities, name(s), distribution center(s)/centre(s)`,
    de: "ort(e), standort(e), lager, knoten, stadt",
    es: "almacen(es), ciudad",
    fr: "entrepot(s), ville",
  },
  route: { en: "route(s), lane(s), arc(s), link(s), leg, from to", de: "strecke(n), relation(en), von nach" },

  /** They change nothing. */
  filler: {
    en: `of, in, per, the, for, at, by, each, on, and, a, an, is, one, matrix, table, data, input(s), list, value(s),
      number/no of, shipping, transport, transportation, delivery, distribution, logistics, storage, forecast,
      road, rail, sea, air, if open, allowed, p a,
      daily, weekly, monthly, yearly, annual, minimize/minimise`,
    de: "je, pro, der, die, das, und, fur, tabelle, anzahl, tagliche(r), wochentliche(r), monatliche(r), jahrliche(r)",
    es: "de, del, por, la, el, transporte, envio",
    fr: "par, du, des, le",
    it: "di, trasporto",
  },
} as const satisfies Record<string, Words>;
