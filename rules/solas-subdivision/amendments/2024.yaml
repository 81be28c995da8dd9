amends: 2020
source:
  en: SOLAS chapter II-1, as amended by resolutions MSC.474(102) and MSC.482(103), read from public transpositions
  ru: СОЛАС, глава II-1, с поправками резолюций MSC.474(102) и MSC.482(103), по открытым изложениям
status: in-force
in_force: 2024-01-01
chosen_when: >-
  (if given(contract_date) then contract_date >= 2024-01-01 else built >= 2024-07-01)
  or (given(delivery_date) and delivery_date >= 2028-01-01)
warn: []

replace:
  quantities:
    stage.openings_count:
      formula: stage.final or judged_as_passenger
      examples:
        - {sample: [ferry, flooded], given: {stage.final: no}, value: yes, source: II-1/7-2.5.2}
        - {sample: [cargo, flooded], given: {stage.final: no}, value: no, source: II-1/7-2.5.2}

add:
  attestations:
    hold-detectors:
      title:
        en: With several holds, each dry hold has level detectors
        ru: При нескольких трюмах в каждом сухом трюме есть датчики уровня
      clause: 25-1
      applies: not passenger_ship and not tanker and 'bulk-carrier' not in types
  omissions:
    later-wording:
      clause: 12, 13, 15 to 17-1
      title: {en: The changes of 2024 to doors and openings, ru: Изменения 2024 года по дверям и отверстиям}
      reason:
        en: The text of these changes was not available; the earlier limits are applied.
        ru: Текст этих изменений недоступен; применяются прежние нормы.
