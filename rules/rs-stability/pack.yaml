format: 1
edition: 2018-print
title: {en: "RS Rules, Part IV: Stability", ru: "Правила РС, часть IV: Остойчивость"}
source:
  en: Russian Maritime Register of Shipping, Rules for the Classification and Construction of Sea-Going Ships, Part IV, 2018 (ND 2-020101-104), as printed
  ru: Российский морской регистр судоходства, Правила классификации и постройки морских судов, часть IV, 2018 (НД № 2-020101-104), печатный текст
status: superseded
in_force: 2018-01-01
# No date chooses the printed text: circular 1044 had replaced its wind table before it came into force.
dated_by: build_date
# With no contract the keel's date serves. A delivery only shows that both came before it.
dated_within: {exactly: "first_given(contract_date, keel_date)", latest: delivery_date}
include: [wind-and-rolling, ship-limits]
