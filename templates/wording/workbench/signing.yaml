# The form of templates/workbench/signing.html.
sign.language: {en: Language of the document, ru: Язык документа}
sign.language.en: {en: English, ru: Английский}
sign.language.ru: {en: Russian, ru: Русский}
sign.language.both: {en: Both, ru: Оба}
sign.name: {en: "Your name, or your firm's", ru: Ваше имя или название организации}
sign.name-hint: {en: As the document is to show it, ru: Как оно должно стоять в документе}
sign.key: {en: Sign with, ru: Чем подписать}
sign.personal: {en: Personal key, ru: Личный ключ}
sign.file: {en: Key file, ru: Файл ключа}
sign.token: {en: Token, ru: Токен}
sign.personal.about:
  en: Keelmark makes it once, on this computer. It is self-signed, so others trust it by comparing its fingerprint.
  ru: Keelmark создаёт его один раз на этом компьютере. Он самоподписанный, и доверие к нему устанавливают сверкой отпечатка.
sign.key-file: {en: "PKCS#12 file (.p12 or .pfx)", ru: "Файл PKCS#12 (.p12 или .pfx)"}
sign.passphrase: {en: Passphrase, ru: Пароль}
sign.file.about: {en: Neither the file nor its passphrase is stored., ru: "Ни файл, ни пароль не сохраняются."}
sign.driver: {en: Driver, ru: Драйвер}
sign.pin: {en: PIN, ru: PIN-код}
sign.token-label: {en: Token's label, ru: Метка токена}
sign.key-label: {en: Key's label, ru: Метка ключа}
sign.if-several: {en: if there are several, ru: если их несколько}
sign.token.about:
  en: The PIN is not stored. A few wrong ones lock a token.
  ru: PIN-код не сохраняется. Несколько неверных попыток блокируют токен.
sign.no-driver:
  en: No token's driver was found. Install its maker's, or have KEELMARK_PKCS11 name its library when Keelmark starts.
  ru: Драйвер токена не найден. Установите драйвер изготовителя или укажите его библиотеку в KEELMARK_PKCS11 при запуске Keelmark.
js.signing: {en: Signing…, ru: Подписание…}
