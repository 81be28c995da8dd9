# The report of `keelmark verify`.
check.intact: {en: Signatures intact, ru: Подписи не повреждены}
check.trusted: {en: Signers trusted, ru: Подписавшим оказано доверие}
check.unchanged: {en: Nothing changed since, ru: После подписи изменений нет}
check.attachments: {en: Attachments as listed, ru: Вложения отвечают описи}
check.rules: {en: Rules as installed, ru: Правила равны установленным}
check.result: {en: Result recomputed, ru: Результат воспроизведён}
check.pages: {en: Pages match attachments, ru: Страницы отвечают вложениям}
check.current: {en: Same by the corrected rules, ru: То же по исправленным правилам}
question.genuine: {en: "Is it genuine?", ru: "Документ подлинный?"}
question.released: {en: "Were the rules the released ones?", ru: "Применены выпущенные правила?"}
question.right: {en: "Is it still right?", ru: "Расчёт по-прежнему верен?"}
answer.yes: {en: "yes", ru: да}
answer.no: {en: "NO", ru: НЕТ}
answer.unproven: {en: UNPROVEN, ru: НЕ ДОКАЗАНО}
answer.not-checked: {en: not checked, ru: не проверялось}
skipped.intact: {en: intact, ru: подписи}
skipped.trusted: {en: trusted, ru: доверие}
skipped.unchanged: {en: unchanged, ru: изменения}
skipped.attachments: {en: attachments, ru: вложения}
skipped.rules: {en: rules, ru: правила}
skipped.result: {en: result, ru: результат}
skipped.pages: {en: pages, ru: страницы}

kind.dossier: {en: Dossier, ru: Расчёт соответствия}
kind.booklet: {en: Booklet, ru: Информация}
kind.audit: {en: Audit, ru: Анализ изменения правил}
of-ship: {en: "{kind} of {ship}", ru: "{kind}, судно {ship}"}
issued-on: {en: "{what}, issued {date} by Keelmark {version}", ru: "{what}; выпуск {date}, Keelmark {version}"}
recomputed: {en: "Verdict, as recomputed: {verdict}", ru: "Заключение при повторном расчёте: {verdict}"}
is-draft: {en: "It is a DRAFT: required items are missing.", ru: "Это ПРОЕКТ: обязательные сведения представлены не полностью."}
field.Author: {en: Author, ru: Составитель}
field.Register: {en: Register, ru: Регистр}
field.further: {en: "Countersignature {n}", ru: "Дополнительная подпись {n}"}
signer-self-signed: {en: "{signer} (self-signed)", ru: "{signer} (самоподписанный сертификат)"}
by-timestamp: {en: "{field}: {signer}, timestamp {time}", ru: "{field}: {signer}, метка времени {time}"}
by-clock: {en: "{field}: {signer}, {time} by the signer's clock", ru: "{field}: {signer}, {time} по часам подписавшего"}
stated-name: {en: "Name, as the signer gives it: {name}", ru: "Имя, указанное подписавшим: {name}"}
decision: {en: "Decision: {decision}", ru: "Решение: {decision}"}
decision-unproven: {en: "Decision, NOT PROVEN: {decision}", ru: "Решение, НЕ ПОДТВЕРЖДЕНО: {decision}"}
no-decision: {en: No decision is recorded., ru: Решение не записано.}
own-key: {en: It is signed with the author's own key., ru: Подписано ключом самого составителя.}
letter: {en: "Letter: {number}", ru: "Письмо: {number}"}
remarks: {en: "Remarks:", ru: "Замечания:"}
archive:
  en: "Archive timestamp: {service}, {time}; its certificate runs to {day}"
  ru: "Архивная метка времени: {service}, {time}; сертификат службы действует до {day}"

overtaken:
  en: THE CORRECTED RULES GIVE ANOTHER VERDICT. The errata are named below.
  ru: ИСПРАВЛЕННЫЕ ПРАВИЛА ДАЮТ ДРУГОЕ ЗАКЛЮЧЕНИЕ. Исправления названы ниже.
verified: {en: Verified., ru: Документ проверен.}
verified-but: {en: "Verified, except for what was not checked: {names}.", ru: "Документ проверен, кроме пропущенного: {names}."}
check-again:
  en: "But the corrected rules give another verdict: check the ship again."
  ru: "Но исправленные правила дают другое заключение: проверьте судно заново."
not-verified: {en: NOT VERIFIED., ru: ДОКУМЕНТ НЕ ПРОШЁЛ ПРОВЕРКУ.}
reason.false: {en: Do not rely on this document., ru: Полагаться на него нельзя.}
reason.corrected:
  en: It is as it was signed, but Keelmark has been corrected since. Issue it again.
  ru: Он не изменялся после подписания, но в Keelmark с тех пор внесены исправления. Выпустите его заново.
reason.revoked:
  en: A signer's certificate was revoked. Do not rely on this document.
  ru: Сертификат одного из подписавших отозван. Полагаться на документ нельзя.
reason.expired:
  en: It is as it was signed, but a certificate has expired since.
  ru: Он не изменялся после подписания, но срок одного из сертификатов истёк.
reason.untrusted:
  en: It is as it was signed, but not all who signed it are trusted here.
  ru: Он не изменялся после подписания, но не всем подписавшим здесь оказано доверие.
standing.approved: {en: It is approved., ru: Он одобрен.}
standing.approved-with-remarks: {en: It is approved with remarks., ru: Он одобрен с замечаниями.}
standing.returned: {en: "IT WAS RETURNED, and is not approved.", ru: "ОН ВОЗВРАЩЁН НА ДОРАБОТКУ и не одобрен."}
