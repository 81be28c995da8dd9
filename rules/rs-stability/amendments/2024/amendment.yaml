# From 2018 with its circulars to 2024. The editions between are not encoded, so the year of each change is not known.
amends: 2018-1112
source:
  en: Russian Maritime Register of Shipping, Rules for the Classification and Construction of Sea-Going Ships, Part IV, 2024 (ND 2-020101-174)
  ru: Российский морской регистр судоходства, Правила классификации и постройки морских судов, часть IV, 2024 (НД № 2-020101-174)
status: in-force
in_force: 2024-01-01
chosen_when: build_date >= 2024-01-01
warn:
  - when: build_date >= 2025-01-01
    text:
      en: >-
        the ship is dated {build_date}, and no edition after 2024 is included in this program; confirm that a later one
        does not apply
      ru: >-
        дата судна {build_date}, а редакции после 2024 года в программу не включены; убедитесь, что более поздняя не
        применяется
