tab.issue: {en: Issue the dossier, ru: Выпуск расчёта}
tab.verify: {en: Verify and countersign, ru: Проверка и решение}
pages: {en: Pages, ru: Страницы}
js.page: {en: "Page {number}", ru: "Страница {number}"}
js.pages-of: {en: "{title} · {pages} pp.", ru: "{title} · {pages} стр."}

will-say: {en: "The dossier's verdict:", ru: "Заключение в документе:"}
still-open: {en: "Open items, which it will list: {count}", ru: "Открытых пунктов, которые будут в нём перечислены: {count}"}
see-why: {en: See what does not pass, ru: "Посмотреть, что не выполнено"}
cannot-issue:
  en: The ship cannot be checked, so there is nothing to issue yet.
  ru: Судно не удаётся проверить, поэтому выпускать пока нечего.
extent: {en: Extent, ru: Объём}
extent.full: {en: "Full, with the working", ru: "Полный, с выкладками"}
extent.brief: {en: Brief, ru: Краткий}
preview: {en: Preview, ru: Предварительный просмотр}
preview.about:
  en: See the pages before you sign. A preview needs no key, and is not saved.
  ru: Посмотрите страницы до подписания. Для просмотра ключ не нужен, и файл не сохраняется.
js.preview: {en: "Preview, not signed", ru: "Предварительный просмотр, без подписи"}
js.setting: {en: Setting the pages…, ru: Вёрстка страниц…}
sign-and-issue: {en: Sign and issue, ru: Подписать и выпустить}
dossier-file: {en: dossier, ru: расчёт}
saved-as: {en: "Saved as {file}", ru: "Сохранено: {file}"}
signed-by: {en: "Signed by {signer}. Pages: {pages}.", ru: "Подпись: {signer}. Страниц: {pages}."}
download: {en: Download, ru: Скачать}
verify-it: {en: Verify, ru: Проверить}
own-fingerprint: {en: Your personal key's fingerprint, ru: Отпечаток вашего личного ключа}
own-fingerprint.about:
  en: Give it to those who verify your documents, by telephone or by letter, and apart from the document.
  ru: Сообщите его тем, кто проверяет ваши документы, по телефону или письмом, отдельно от документа.
js.no-own-key: {en: The key is made when you first sign with it., ru: Ключ создаётся при первой подписи.}

drop-pdf: {en: Drop a PDF to verify it, ru: Перетащите PDF для проверки}
drop-pdf.about:
  en: A dossier, a booklet or an audit. Or click to choose it.
  ru: Расчёт, Информацию или анализ изменения правил. Или нажмите, чтобы выбрать файл.
verify.about:
  en: The signatures are checked, and the calculation is repeated from the files that the document carries. A genuine document's pages then appear here.
  ru: Подписи проверяются, а расчёт повторяется по вложенным в документ файлам. Затем здесь появляются страницы подлинного документа.
in-the-folder: {en: Documents in the folder, ru: Документы в папке}
js.verifying: {en: Verifying…, ru: Проверка…}
js.verified-pages: {en: The document, ru: Документ}
verify-first: {en: Verify the document first., ru: Сначала проверьте документ.}
document: {en: Document, ru: Документ}
the-ship-named: {en: Ship, ru: Судно}
as-recomputed: {en: "Verdict, recomputed", ru: Заключение по пересчёту}
open-carried: {en: Open its ship, ru: Открыть судно}
open-carried.about:
  en: Copies the ship's files out of the document into a new folder, where they are judged by the rules installed here.
  ru: Файлы судна копируются из документа в новую папку и проверяются по установленным здесь правилам.
no-carried-ship:
  en: Only a genuine dossier or booklet has a ship to open.
  ru: Открыть судно можно только из подлинного расчёта или Информации.
plainly.genuine.yes:
  en: It is as it was signed, and you trust all who signed it.
  ru: Он не изменялся после подписания, и всем подписавшим вы доверяете.
plainly.genuine.unproven:
  en: No change was found, but it is not proven who signed it.
  ru: Изменений не найдено, но не доказано, кто его подписал.
plainly.genuine.no:
  en: It is unsigned, damaged or altered, or its pages do not match what it carries.
  ru: Он не подписан, повреждён или изменён, либо страницы не отвечают вложениям.
plainly.released.yes: {en: Its rules agree with those installed here., ru: Его правила отвечают установленным здесь.}
plainly.released.no: {en: Its rules are not those installed here., ru: Его правила не отвечают установленным здесь.}
plainly.released.unproven: {en: Its rules could not be read., ru: Его правила не удалось прочитать.}
plainly.right.yes: {en: "Calculated again, it gives the same result.", ru: Повторный расчёт даёт тот же результат.}
plainly.right.no: {en: "Calculated again, it does not give the same result.", ru: Повторный расчёт не даёт того же результата.}
plainly.right.unproven: {en: It could not be calculated again., ru: Повторить расчёт не удалось.}

who-signed: {en: Who signed, ru: Кто подписал}
signature.trusted: {en: trusted, ru: доверие оказано}
signature.broken: {en: signature broken, ru: подпись повреждена}
signature.unknown: {en: not known here, ru: ключ неизвестен}
signature.good: {en: not proven, ru: не доказано}
signature.early: {en: certificate not yet valid, ru: сертификат ещё не действует}
signature.expired: {en: certificate expired, ru: срок сертификата истёк}
signature.revoked: {en: certificate revoked, ru: сертификат отозван}
at-timestamp: {en: "{time}, by a timestamp", ru: "{time}, по метке времени"}
at-own-clock: {en: "{time}, by the signer's clock", ru: "{time}, по часам подписавшего"}
fingerprint: {en: "The certificate's fingerprint, SHA-256", ru: "Отпечаток сертификата, SHA-256"}
compare-and-trust: {en: Compare and trust…, ru: Сверить и доверять…}
trust: {en: Trust, ru: Доверять}
distrust: {en: Stop trusting, ru: Отменить доверие}
trust.title: {en: Compare the fingerprint, ru: Сверка отпечатка}
trust.about:
  en: Anybody can make a key in any name. Ask the signer for the fingerprint by a way that you already trust, such as a known telephone number or a letter.
  ru: Ключ на любое имя может создать кто угодно. Запросите отпечаток у подписавшего по надёжному каналу, например по известному вам телефону или письмом.
trust.told: {en: The fingerprint that the signer gave you, ru: "Отпечаток, который сообщил подписавший"}
trust.authority:
  en: This certificate is an authority's. You will also trust every key that it vouches for.
  ru: Это сертификат удостоверяющего центра. Доверие распространится на все ключи, которые он удостоверяет.
trust.lasts:
  en: The trust holds for all documents that you verify on this computer, until you stop it.
  ru: Доверие действует для всех документов, которые вы проверяете на этом компьютере, пока вы его не отмените.
not-a-fingerprint:
  en: A fingerprint is 64 digits and Latin letters from A to F. Spaces and colons do not matter.
  ru: Отпечаток состоит из 64 цифр и латинских букв от A до F. Пробелы и двоеточия не учитываются.
other-fingerprint:
  en: The fingerprints differ. Unless it is mistyped, this document was signed with another key.
  ru: Отпечатки не совпадают. Если нет опечатки, документ подписан другим ключом.

your-decision: {en: Your decision, ru: Ваше решение}
untrusted-signer:
  en: Not all who signed it are trusted here. You may still countersign, but first make sure whose document it is.
  ru: Не всем подписавшим здесь оказано доверие. Подписать можно, но сначала убедитесь, чей это документ.
remarks-field: {en: Remarks, ru: Замечания}
letter-field: {en: Number of the letter that goes with it, ru: Номер сопроводительного письма}
countersign: {en: Countersign, ru: Подписать решение}
