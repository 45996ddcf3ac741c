<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>GridRisk</name>
    <message>
      <location filename="../core/document.py" />
      <source>Expected {expected}; found {found}.</source>
      <translation>Erwartet: {expected}. Gefunden: {found}.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>entries in braces</source>
      <translation>Einträge in geschweiften Klammern</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>The entry {key} appears twice.</source>
      <translation>Der Eintrag {key} kommt zweimal vor.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>Unknown entry {key}. Known: {known}.</source>
      <translation>Unbekannter Eintrag {key}. Bekannt sind: {known}.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>The entry {key} is missing.</source>
      <translation>Der Eintrag {key} fehlt.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>a list in square brackets</source>
      <translation>eine Liste in eckigen Klammern</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>The list needs {wanted} entries, not {count}.</source>
      <translation>Die Liste muss {wanted} Einträge haben, hat aber {count}.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>text in quotation marks</source>
      <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>one of {names}</source>
      <translation>einer der Werte {names}</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>a number with a decimal point and no quotation marks</source>
      <translation>eine Zahl mit Dezimalpunkt und ohne Anführungszeichen</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>a number from {low} to {high}</source>
      <translation>eine Zahl von {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>a whole number</source>
      <translation>eine ganze Zahl</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>a number above 0</source>
      <translation>eine Zahl über 0</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>numbers in rising order</source>
      <translation>aufsteigende Zahlen</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>{reason}. Check the path.</source>
      <translation>{reason}. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>A model file may have at most {size} MB.</source>
      <translation>Eine Modelldatei darf höchstens {size} MB groß sein.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>The file has format version {found}, and this GridRisk reads up to version {known}. Update the plugin.</source>
      <translation>Die Datei hat die Formatversion {found}; diese Version von GridRisk liest Dateien bis Version {known}. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>Line {line}, column {column}, near {text}: this is not valid JSON. Look for a missing or extra comma, a decimal comma, curly quotation marks, or a fraction or date without quotation marks.</source>
      <translation>Zeile {line}, Spalte {column}, bei {text}: Das ist kein gültiges JSON. Suchen Sie nach einem fehlenden oder überzähligen Komma, einem Dezimalkomma, typografischen Anführungszeichen oder einem Bruch oder Datum ohne Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../core/document.py" />
      <source>The file is nested too deeply or holds an absurdly long number.</source>
      <translation>Die Datei ist zu tief verschachtelt oder enthält eine unsinnig lange Zahl.</translation>
    </message>
    <message>
      <location filename="../core/failures/attributes.py" />
      <source>later than the reference year</source>
      <translation>später als das Bezugsjahr</translation>
    </message>
    <message>
      <location filename="../core/failures/attributes.py" />
      <source>The year laid is unknown.</source>
      <translation>Das Verlegejahr ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/failures/attributes.py" />
      <source>not a whole number</source>
      <translation>keine ganze Zahl</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/failures/attributes.py" />
      <source>{Spelled} sections have no value in {field}, and count as unknown. Write 0 for sections that never failed.</source>
      <comment>plural</comment>
      <extracomment>One section has no value in {field}, and counts as unknown. Write 0 for sections that never failed.</extracomment>
      <translation>
        <numerusform>Bei einem Abschnitt fehlt der Wert in {field}; die Schadenszahl gilt dort als unbekannt. Tragen Sie bei schadenfreien Abschnitten 0 ein.</numerusform>
        <numerusform>Bei {spelled} Abschnitten fehlt der Wert in {field}; die Schadenszahl gilt dort als unbekannt. Tragen Sie bei schadenfreien Abschnitten 0 ein.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/failures/attributes.py" />
      <source>{field}: no value.</source>
      <translation>{field}: kein Wert.</translation>
    </message>
    <message>
      <location filename="../core/failures/caveats.py" />
      <source>These models predicted poorly in Friedl (2012): Rajani's found 30 % of the holes at 15 % false alarms, the linear one 28 % at 7 %, and Rossum's 5 % at 3 %. They ignore coatings, and one soil class more can move the result by centuries. Use them only for screening, where there are no repair records.</source>
      <translation>Bei Friedl (2012) war die Prognosegüte dieser Modelle gering: Das Modell nach Rajani erkannte 30 % der Löcher bei 15 % Fehlalarmen, das lineare 28 % bei 7 % und das nach Rossum 5 % bei 3 %. Umhüllungen bleiben unberücksichtigt, und eine Bodenklasse Unterschied kann das Ergebnis um Jahrhunderte verschieben. Verwenden Sie die Modelle nur zur Vorauswahl, wenn Schadensdaten fehlen.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>The wall thickness is unknown.</source>
      <translation>Die Wanddicke ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>The pit never gets through the wall.</source>
      <translation>Die Wand rostet nach diesem Modell nie durch.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>Without a wall thickness, no pipe can count as perforated.</source>
      <translation>Ohne Wanddicke lässt sich nicht beurteilen, ob ein Rohr durchgerostet ist.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>The chosen model of pit depth does not use it.</source>
      <translation>Das gewählte Modell der Lochtiefe verwendet diese Angabe nicht.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>Field {field} of {layer} has no year up to {year}. It has: {values}.</source>
      <translation>Das Attribut {field} von {layer} enthält kein Jahr bis {year}. Es enthält: {values}.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>{parameter}: no value above 0.</source>
      <translation>{parameter}: kein Wert über 0.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>No pipe has these labels of iron and steel: {labels}.</source>
      <translation>Diese Bezeichnungen für Guss und Stahl kommen bei keinem Rohr vor: {labels}.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>There is no material field, so all pipes count as iron or steel.</source>
      <translation>Es gibt kein Attribut für den Werkstoff; daher gelten alle Rohre als Guss oder Stahl.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>Not iron or steel.</source>
      <translation>Weder Guss noch Stahl.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>The material is unknown.</source>
      <translation>Der Werkstoff ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>Unknown materials, which get no result: {values}. Name those that are iron or steel.</source>
      <translation>Für diese unbekannten Werkstoffe gibt es kein Ergebnis: {values}. Geben Sie an, welche davon Guss oder Stahl sind.</translation>
    </message>
    <message>
      <location filename="../core/failures/corrosion.py" />
      <source>This model needs {parameter}. Layer {layer} has: {fields}.</source>
      <translation>Dieses Modell braucht {parameter}. Im Layer {layer} sind vorhanden: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/failures/factor_layers.py" />
      <source>No feature of {layer} is near a section. Check the distance and the CRS.</source>
      <translation>Kein Objekt von {layer} liegt in der Nähe eines Abschnitts. Prüfen Sie den Abstand und das KBS.</translation>
    </message>
    <message>
      <location filename="../core/failures/factor_layers.py" />
      <source>The rule “Present or not” reads no field. Choose another rule.</source>
      <translation>Die Regel „Vorhanden oder nicht“ wertet kein Attribut aus. Wählen Sie eine andere Regel.</translation>
    </message>
    <message>
      <location filename="../core/failures/factor_layers.py" />
      <source>Factor {n}: classes</source>
      <translation>Faktor {n}: Klassen</translation>
    </message>
    <message>
      <location filename="../core/failures/factor_layers.py" />
      <source>Only the rule “Worst class” uses them.</source>
      <translation>Nur die Regel „Ungünstigste Klasse“ verwendet die Klassen.</translation>
    </message>
    <message>
      <location filename="../core/failures/factor_layers.py" />
      <source>Choose {field}, or the rule “Present or not”.</source>
      <translation>Wählen Sie {field} oder die Regel „Vorhanden oder nicht“.</translation>
    </message>
    <message>
      <location filename="../core/failures/factor_layers.py" />
      <source>Field {field} of {layer} has no usable value. For classes that are words, give their order under the advanced parameters.</source>
      <translation>Das Attribut {field} von {layer} hat keinen verwendbaren Wert. Sind die Klassen als Text angegeben, tragen Sie ihre Reihenfolge unter den fortgeschrittenen Parametern ein.</translation>
    </message>
    <message>
      <location filename="../core/failures/factors.py" />
      <source>Field {field} has {count} categories, and at most {most} can be fitted. Merge some, or give it as a numeric field.</source>
      <translation>Das Attribut {field} hat {count} Kategorien; höchstens {most} sind möglich. Fassen Sie einige zusammen oder geben Sie es als numerischen Faktor an.</translation>
    </message>
    <message>
      <location filename="../core/failures/factors.py" />
      <source>Choose from 1 to {most} factors, each either numeric or a category.</source>
      <translation>Wählen Sie 1 bis {most} Faktoren, jeden entweder als numerischen oder als kategorialen Faktor.</translation>
    </message>
    <message>
      <location filename="../core/failures/factors.py" />
      <source>Field {field} was left out: it is empty, constant, or not numbers.</source>
      <translation>Das Attribut {field} bleibt unberücksichtigt: Es ist leer, konstant oder enthält keine Zahlen.</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Repairs: {mode}</source>
      <translation>Reparaturen: {mode}</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>{title}</source>
      <translation>{title}</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>{figure}, cross-validated</source>
      <translation>{figure}, kreuzvalidiert</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>{figure}, on its sample</source>
      <translation>{figure}, in der eigenen Stichprobe</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Section number</source>
      <translation>Abschnittsnummer</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Length (m)</source>
      <translation>Länge (m)</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Age (years)</source>
      <translation>Alter (Jahre)</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Score (balanced)</source>
      <translation>Score (balanciert)</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Failure probability</source>
      <translation>Schadenswahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Lowest score of a fit</source>
      <translation>Niedrigster Score der Einzelmodelle</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Highest score of a fit</source>
      <translation>Höchster Score der Einzelmodelle</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Fits that flag it</source>
      <translation>Einzelmodelle mit auffälligem Score</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Residual</source>
      <translation>Residuum</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Factor</source>
      <translation>Faktor</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Category / reference</source>
      <translation>Kategorie / Referenz</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Share of fits that keep it</source>
      <translation>Anteil der Einzelmodelle mit diesem Faktor</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Coefficient</source>
      <translation>Koeffizient</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Standard error</source>
      <translation>Standardfehler</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Odds ratio</source>
      <translation>Odds Ratio</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Lowest odds ratio</source>
      <translation>Niedrigstes Odds Ratio</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Highest odds ratio</source>
      <translation>Höchstes Odds Ratio</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>p-value</source>
      <translation>p-Wert</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Number</source>
      <translation>Nummer</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Rows</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Controls to draw from</source>
      <translation>Verfügbare Vergleichsfälle</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Factors</source>
      <translation>Faktoren</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Hit rate</source>
      <translation>Trefferquote</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>False-alarm rate</source>
      <translation>Fehlalarmquote</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>LR χ²</source>
      <translation>LR χ²</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Cox-Snell R²</source>
      <translation>Cox-Snell R²</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Nagelkerke R²</source>
      <translation>Nagelkerke R²</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Hosmer-Lemeshow p</source>
      <translation>p nach Hosmer-Lemeshow</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Failure probability today</source>
      <translation>Schadenswahrscheinlichkeit heute</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Change of probability</source>
      <translation>Änderung der Wahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Probability class</source>
      <translation>Wahrscheinlichkeitsklasse</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Probability × consequence</source>
      <translation>Wahrscheinlichkeit × Schadensfolge</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Order of inspection</source>
      <translation>Inspektionsreihenfolge</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>To inspect</source>
      <translation>Zu inspizieren</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Doubt</source>
      <translation>Vorbehalt</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Expected failures</source>
      <translation>Erwartete Schäden</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Expected failures in 100 m</source>
      <translation>Erwartete Schäden je 100 m</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Pit depth (mm)</source>
      <translation>Lochtiefe (mm)</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Wall left (mm)</source>
      <translation>Restwanddicke (mm)</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Loss of wall (%)</source>
      <translation>Wanddickenverlust (%)</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Perforated</source>
      <translation>Durchgerostet</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Year of perforation</source>
      <translation>Jahr der Durchrostung</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Precision</source>
      <translation>Anteil echter Alarme</translation>
    </message>
    <message>
      <location filename="../core/failures/fields.py" />
      <source>Area under the ROC curve</source>
      <translation>Fläche unter der ROC-Kurve</translation>
    </message>
    <message>
      <location filename="../core/failures/fit_checks.py" />
      <source>Of the usable sections, {failed} failed and {intact} did not; a model needs at least {fewest} of each, and 50 to be worth much. Pool several failure modes, or take more years of records.</source>
      <translation>Ein Modell braucht mindestens je {fewest} verwendbare Abschnitte mit und ohne Schaden und ist erst ab je 50 aussagekräftig; vorhanden sind {failed} mit und {intact} ohne. Fassen Sie mehrere Schadensarten zusammen oder werten Sie mehr Jahre aus.</translation>
    </message>
    <message>
      <location filename="../core/failures/fit_checks.py" />
      <source>Cases</source>
      <translation>Fälle</translation>
    </message>
    <message>
      <location filename="../core/failures/fit_checks.py" />
      <source>No section has more than one failure.</source>
      <translation>Kein Abschnitt hat mehr als einen Schaden.</translation>
    </message>
    <message>
      <location filename="../core/failures/fit_checks.py" />
      <source>{failed} failed sections are few for {count} coefficients. Trust the cross-validated figures, not the others.</source>
      <translation>{failed} schadhafte Abschnitte sind für {count} Koeffizienten wenig. Belastbar sind nur die kreuzvalidierten Werte.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/failures/fit_checks.py" />
      <source>{Spelled} sections are left out of the fit for want of a numeric factor.</source>
      <comment>plural</comment>
      <extracomment>One section is left out of the fit for want of a numeric factor.</extracomment>
      <translation>
        <numerusform>Ein Abschnitt geht nicht in die Anpassung ein, weil ein numerischer Faktor fehlt.</numerusform>
        <numerusform>{Spelled} Abschnitte gehen nicht in die Anpassung ein, weil ein numerischer Faktor fehlt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/failures/fit_checks.py" />
      <source>These values of {field} have no failure: {values}. A weak prior keeps their probability above 0; it is little more than a guess.</source>
      <translation>Bei diesen Werten von {field} ist kein Schaden verzeichnet: {values}. Ihre Wahrscheinlichkeit liegt nur wegen einer schwachen A-priori-Annahme über 0 und ist nicht belastbar.</translation>
    </message>
    <message>
      <location filename="../core/failures/fit_checks.py" />
      <source>The factors tell failed from intact sections almost perfectly. Check that none of them is a result of the repair.</source>
      <translation>Die Faktoren trennen schadhafte und intakte Abschnitte fast vollständig. Prüfen Sie, ob einer davon eine Folge der Reparatur ist.</translation>
    </message>
    <message>
      <location filename="../core/failures/fit_checks.py" />
      <source>{one} and {other} go strongly together ({value}), so their effects cannot be told apart. Use only one.</source>
      <translation>{one} und {other} korrelieren stark ({value}); ihre Wirkungen lassen sich daher nicht trennen. Verwenden Sie nur einen der beiden.</translation>
    </message>
    <message>
      <location filename="../core/failures/fit_checks.py" />
      <source>In these records a section of twice the length has {times} times the failures, not twice as many. The model follows the records. Check the lengths, and that the parts of a split line do not each carry its whole count.</source>
      <translation>In diesen Aufzeichnungen hat ein doppelt so langer Abschnitt {times}-mal so viele Schäden, nicht doppelt so viele. Das Modell folgt den Aufzeichnungen. Prüfen Sie die Längen und ob bei geteilten Leitungen jedes Teilstück die Schadenszahl der ganzen Leitung führt.</translation>
    </message>
    <message>
      <location filename="../core/failures/fitting.py" />
      <source>Field {field} cannot explain itself. Take it out of the factors.</source>
      <translation>Das Attribut {field} ist die Zielgröße und kann nicht zugleich Faktor sein. Nehmen Sie es aus den Faktoren heraus.</translation>
    </message>
    <message>
      <location filename="../core/failures/fitting.py" />
      <source>It has no failures beyond those of {field}.</source>
      <translation>Das Attribut enthält nur die Schäden, die schon in {field} stehen.</translation>
    </message>
    <message>
      <location filename="../core/failures/fitting.py" />
      <source>Too few sections have a length, so all count alike, whether long or short. Fill in the lengths, or choose another length field.</source>
      <translation>Zu wenige Abschnitte haben eine Länge; daher gelten alle als gleich lang. Tragen Sie die Längen ein oder wählen Sie ein anderes Attribut für die Länge.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/failures/fitting.py" />
      <source>{Spelled} sections have no length, and so get a score but no probability.</source>
      <comment>plural</comment>
      <extracomment>One section has no length, and so gets a score but no probability.</extracomment>
      <translation>
        <numerusform>Ein Abschnitt hat keine Länge und erhält daher einen Score, aber keine Wahrscheinlichkeit.</numerusform>
        <numerusform>{Spelled} Abschnitte haben keine Länge und erhalten daher einen Score, aber keine Wahrscheinlichkeit.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Year laid field</source>
      <translation>Attribut für das Verlegejahr</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Pipe material field</source>
      <translation>Attribut für den Rohrwerkstoff</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Length field (m)</source>
      <translation>Attribut für die Länge (m)</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Failures field</source>
      <translation>Attribut für die Schadenszahl</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Asset id field</source>
      <translation>Attribut für die Betriebsmittelkennung</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Field with the repair's asset</source>
      <translation>Attribut für das reparierte Betriebsmittel</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Failure mode field</source>
      <translation>Attribut für die Schadensart</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Repair date field</source>
      <translation>Attribut für das Reparaturdatum</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Factor {n}: field</source>
      <translation>Faktor {n}: Attribut</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Numeric factors</source>
      <translation>Numerische Faktoren</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Category factors</source>
      <translation>Kategoriale Faktoren</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Field with failures of all modes</source>
      <translation>Attribut für die Schäden aller Arten</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Age field</source>
      <translation>Attribut für das Alter</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Factor that the works change</source>
      <translation>Von den Baumaßnahmen betroffener Faktor</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Consequence class field</source>
      <translation>Attribut für die Folgenklasse</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Soil class field</source>
      <translation>Attribut für die Bodenklasse</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Wall thickness field (mm)</source>
      <translation>Attribut für die Wanddicke (mm)</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Linear: rate field</source>
      <translation>Linear: Attribut für die Rate</translation>
    </message>
    <message>
      <location filename="../core/failures/input_fields.py" />
      <source>Rossum: resistivity field</source>
      <translation>Rossum: Attribut für den Bodenwiderstand</translation>
    </message>
    <message>
      <location filename="../core/failures/model_file.py" />
      <source>The model file {path} cannot be used:</source>
      <translation>Die Modelldatei {path} kann nicht verwendet werden:</translation>
    </message>
    <message>
      <location filename="../core/failures/model_file.py" />
      <source>It is not a failure model. Choose a file that “Fit a failure model” has saved.</source>
      <translation>Die Datei enthält kein Schadensmodell. Wählen Sie eine Datei, die mit „Schadensmodell anpassen“ erstellt wurde.</translation>
    </message>
    <message>
      <location filename="../core/failures/model_file.py" />
      <source>A category appears twice.</source>
      <translation>Eine Kategorie kommt doppelt vor.</translation>
    </message>
    <message>
      <location filename="../core/failures/modes.py" />
      <source>Write each mode as name = label | label, with a name of up to eight letters. Found {text}.</source>
      <translation>Schreiben Sie jede Schadensart als Name = Bezeichnung | Bezeichnung, mit einem Namen aus bis zu acht Buchstaben. Gefunden: {text}.</translation>
    </message>
    <message>
      <location filename="../core/failures/modes.py" />
      <source>Repairs of an unknown mode count only in n_any: {labels}.</source>
      <translation>Reparaturen unbekannter Schadensart zählen nur in n_any: {labels}.</translation>
    </message>
    <message>
      <location filename="../core/failures/no_effect.py" />
      <source>{parameter} has no effect. {reason}</source>
      <translation>Die Angabe {parameter} bleibt ohne Wirkung. {reason}</translation>
    </message>
    <message>
      <location filename="../core/failures/outlook.py" />
      <source>Choose the age field, which must be a number. The model has: {fields}.</source>
      <translation>Wählen Sie das Attribut für das Alter; es muss numerisch sein. Das Modell enthält: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/failures/outlook.py" />
      <source>Field {field} holds years, not ages, so the years ahead cannot be added. Fit the model with the field “age” of “Prepare sections”.</source>
      <translation>Das Attribut {field} enthält Jahreszahlen statt des Alters; es lässt sich daher nicht fortschreiben. Passen Sie das Modell mit dem Attribut „age“ aus „Abschnitte vorbereiten“ an.</translation>
    </message>
    <message>
      <location filename="../core/failures/outlook.py" />
      <source>Choose the factor that the works change.</source>
      <translation>Wählen Sie den Faktor, der sich durch die Baumaßnahmen ändert.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/failures/outlook.py" />
      <source>The works reach {spelled} sections.</source>
      <comment>plural</comment>
      <extracomment>The works reach one section.</extracomment>
      <translation>
        <numerusform>Die Baumaßnahmen betreffen einen Abschnitt.</numerusform>
        <numerusform>Die Baumaßnahmen betreffen {spelled} Abschnitte.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/failures/outlook.py" />
      <source>They reach no section. Check their reach and their CRS.</source>
      <translation>Die Baumaßnahmen berühren keinen Abschnitt. Prüfen Sie ihren Wirkungsbereich und ihr KBS.</translation>
    </message>
    <message>
      <location filename="../core/failures/outlook.py" />
      <source>Planned works</source>
      <translation>Geplante Baumaßnahmen</translation>
    </message>
    <message>
      <location filename="../core/failures/outlook.py" />
      <source>{field} is a numeric factor, so give the works' value as a number.</source>
      <translation>{field} ist ein numerischer Faktor; geben Sie den Wert für die Baumaßnahmen daher als Zahl an.</translation>
    </message>
    <message>
      <location filename="../core/failures/outlook.py" />
      <source>The model does not use {field}, so changing it has no effect.</source>
      <translation>Das Modell verwendet {field} nicht, eine Änderung bleibt daher ohne Wirkung.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/failures/prediction.py" />
      <source>{Spelled} sections lie beyond the range that the model was fitted to.</source>
      <comment>plural</comment>
      <extracomment>One section lies beyond the range that the model was fitted to.</extracomment>
      <translation>
        <numerusform>Ein Abschnitt liegt außerhalb des Wertebereichs, an den das Modell angepasst wurde.</numerusform>
        <numerusform>{Spelled} Abschnitte liegen außerhalb des Wertebereichs, an den das Modell angepasst wurde.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/failures/prediction.py" />
      <source>There are no years ahead.</source>
      <translation>„Prognosehorizont (Jahre)“ steht auf 0.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction.py" />
      <source>There are no planned works.</source>
      <translation>Es sind keine Baumaßnahmen angegeben.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction.py" />
      <source>A budget in km needs lengths. Choose {field} ({name}) under the advanced parameters, or give the budget as a number of assets.</source>
      <translation>Ein Budget in km braucht Längen. Wählen Sie {field} ({name}) unter den fortgeschrittenen Parametern oder geben Sie das Budget als Zahl der Betriebsmittel an.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction.py" />
      <source>Give the budget in km for lines, or else as a number of assets, but not both.</source>
      <translation>Geben Sie das Budget entweder in km an (bei Leitungen) oder als Zahl der Betriebsmittel, aber nicht beides.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction_checks.py" />
      <source>The model needs lengths, and these sections have none, so they get a score but no probability. Choose {field} ({name}) under the advanced parameters.</source>
      <translation>Das Modell braucht Längen, und diese Abschnitte haben keine. Sie erhalten daher einen Score, aber keine Wahrscheinlichkeit. Wählen Sie {field} ({name}) unter den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction_checks.py" />
      <source>This model has no rate per length: it was saved by an earlier version, or fitted without lengths. Its probabilities may be far too high for short sections and too low for long ones. Fit it again on sections with lengths.</source>
      <translation>Dieses Modell hat keine längenbezogene Schadensrate: Es wurde mit einer früheren Version gespeichert oder ohne Längen angepasst. Seine Wahrscheinlichkeiten können für kurze Abschnitte viel zu hoch und für lange zu niedrig sein. Passen Sie es an Abschnitten mit Längen neu an.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction_checks.py" />
      <source>The rate of failures does not use {field}, so changing it moves only the score, and not the probability.</source>
      <translation>Die Schadensrate hängt nicht von {field} ab. Eine Änderung wirkt daher nur auf den Score, nicht auf die Wahrscheinlichkeit.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction_checks.py" />
      <source>In this model failures fall as {field} rises, so the years ahead lower the probabilities. That tells of the era in which the sections were built, not of their recovery. Plan with 0 years ahead.</source>
      <translation>In diesem Modell nehmen die Schäden mit steigendem Wert von {field} ab; spätere Jahre ergeben daher kleinere Wahrscheinlichkeiten. Das spiegelt die Bauweise der Jahrgänge wider; der Zustand bessert sich nicht mit dem Alter. Setzen Sie „Prognosehorizont (Jahre)“ auf 0.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction_checks.py" />
      <source>The inspection budget is too small for any section.</source>
      <translation>Das Inspektionsbudget reicht für keinen einzigen Abschnitt.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction_checks.py" />
      <source>The inspection budget covers every section, so the list chooses nothing.</source>
      <translation>Das Inspektionsbudget reicht für alle Abschnitte; die Liste trifft daher keine Auswahl.</translation>
    </message>
    <message>
      <location filename="../core/failures/prediction_checks.py" />
      <source>The inspection budget of {budget} km covers all {length} km, so the list chooses nothing. Is it in metres or in euros?</source>
      <translation>Das Inspektionsbudget von {budget} km reicht für die gesamten {length} km; die Liste trifft daher keine Auswahl. Ist das Budget in Metern oder in Euro angegeben?</translation>
    </message>
    <message>
      <location filename="../core/failures/rate.py" />
      <source>The length is unknown or 0, so there is no probability.</source>
      <translation>Die Länge ist unbekannt oder 0; daher gibt es keine Wahrscheinlichkeit.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>No section is within reach.</source>
      <translation>Im Suchabstand liegt kein Abschnitt.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>No asset has this id.</source>
      <translation>Kein Betriebsmittel hat diese Kennung.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>Its asset has several sections, and it has no place of its own.</source>
      <translation>Das Betriebsmittel hat mehrere Abschnitte, und der Schaden ist nicht verortet.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>It is older than the section, so it was of an earlier one.</source>
      <translation>Der Schaden liegt vor dem Verlegejahr und betraf also die frühere Leitung.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>It is later than the reference year.</source>
      <translation>Der Schaden liegt nach dem Bezugsjahr.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>This kind of event is not counted.</source>
      <translation>Ereignisse dieser Art werden nicht gezählt.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>This mode is not known for the material. It counts only in n_any.</source>
      <translation>Diese Schadensart ist für den Werkstoff nicht bekannt. Sie zählt nur in n_any.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>Layer {layer} has no geometry, so choose the id fields of both layers.</source>
      <translation>Der Layer {layer} hat keine Geometrie; wählen Sie daher in beiden Layern das Attribut für die Kennung.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>Repairs find their assets by id only if both layers have an id field.</source>
      <translation>Reparaturen werden nur dann über die Kennung zugeordnet, wenn beide Layer ein Attribut dafür haben.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>The repairs have no field with the failure mode.</source>
      <translation>Die Reparaturen haben kein Attribut für die Schadensart.</translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>Own failure modes</source>
      <translation>Eigene Schadensarten</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/failures/repairs.py" />
      <source>{Spelled} repairs belong to no section. Without them, the probabilities will be too low.</source>
      <comment>plural</comment>
      <extracomment>One repair belongs to no section. Without it, the probabilities will be too low.</extracomment>
      <translation>
        <numerusform>Eine Reparatur lässt sich keinem Abschnitt zuordnen. Die Wahrscheinlichkeiten fallen dadurch zu niedrig aus.</numerusform>
        <numerusform>{Spelled} Reparaturen lassen sich keinem Abschnitt zuordnen. Die Wahrscheinlichkeiten fallen dadurch zu niedrig aus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/failures/repairs.py" />
      <source>No repair could be matched to it by place or by id, so its repairs are unknown.</source>
      <translation>Dem Abschnitt lassen sich Reparaturen weder über die Lage noch über die Kennung zuordnen; ihre Zahl ist daher unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/failures/ruler.py" />
      <source>Measuring the geometries of {layer} needs a geometry engine. Pass one, or give the lengths in a field length_m and leave out planned works.</source>
      <translation>Zum Messen der Geometrien von {layer} wird eine Geometriebibliothek gebraucht. Übergeben Sie eine, oder geben Sie die Längen im Attribut length_m an und lassen Sie die geplanten Bauarbeiten weg.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>The feature has no geometry.</source>
      <translation>Das Objekt hat keine Geometrie.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>It is for repairs that have a place and no id, and there are none.</source>
      <translation>Die Angabe gilt nur für verortete Reparaturen ohne Kennung; solche kommen nicht vor.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>Only lines are split.</source>
      <translation>Nur Linien werden geteilt.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>It is used only with repairs.</source>
      <translation>Die Angabe wird nur zusammen mit Reparaturen verwendet.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>There is no field with the year laid or with the date of a repair.</source>
      <translation>Es gibt weder ein Attribut für das Verlegejahr noch eines für das Reparaturdatum.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>That would make more than {most} sections. Choose longer ones.</source>
      <translation>Das ergäbe mehr als {most} Abschnitte. Wählen Sie längere.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>Two results would be named {field}. Rename the factor.</source>
      <translation>Zwei Ergebnisattribute würden {field} heißen. Benennen Sie den Faktor um.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>Lines were split. Each part keeps the attributes of its whole line, so do not add up your own counts or lengths.</source>
      <translation>Leitungen wurden geteilt. Jedes Teilstück behält die Attribute der ganzen Leitung; summieren Sie daher keine eigenen Anzahlen oder Längen.</translation>
    </message>
    <message>
      <location filename="../core/failures/sections.py" />
      <source>The repairs were counted before the lines were split. Give the repairs again, or set the greatest length to 0.</source>
      <translation>Die Reparaturen wurden vor dem Teilen der Leitungen gezählt. Geben Sie die Reparaturen erneut an, oder setzen Sie die maximale Abschnittslänge auf 0.</translation>
    </message>
    <message>
      <location filename="../core/failures/settings.py" />
      <source>Its value there</source>
      <translation>Wert des Faktors im Baubereich</translation>
    </message>
    <message>
      <location filename="../core/failures/settings.py" />
      <source>Give four rising class limits from 0 to 1, such as 0.01; 0.03; 0.1; 0.3. Found {text}.</source>
      <translation>Geben Sie vier aufsteigende Klassengrenzen von 0 bis 1 an, z. B. 0,01; 0,03; 0,1; 0,3. Gefunden: {text}.</translation>
    </message>
    <message>
      <location filename="../core/failures/settings.py" />
      <source>Rossum: constant</source>
      <translation>Rossum: Konstante</translation>
    </message>
    <message>
      <location filename="../core/failures/settings.py" />
      <source>Rossum: soil resistivity</source>
      <translation>Rossum: spezifischer Bodenwiderstand</translation>
    </message>
    <message>
      <location filename="../core/failures/soils.py" />
      <source>The soil class is unknown.</source>
      <translation>Die Bodenklasse ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/failures/soils.py" />
      <source>Its soil class has no constant {name}.</source>
      <translation>Für die Bodenklasse fehlt die Konstante {name}.</translation>
    </message>
    <message>
      <location filename="../core/failures/soils.py" />
      <source>The soil constants have no {name} for these classes, so their pipes get no result: {classes}. Fill it in.</source>
      <translation>In den Bodenkonstanten fehlt {name} für diese Klassen, deren Rohre daher kein Ergebnis erhalten: {classes}. Ergänzen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../core/failures/soils.py" />
      <source>It needs a soil class of its own.</source>
      <translation>In der Zeile fehlt die Bodenklasse, oder sie kommt doppelt vor.</translation>
    </message>
    <message>
      <location filename="../core/failures/soils.py" />
      <source>Row {row} of {layer} cannot be used. {reason}</source>
      <translation>Zeile {row} von {layer} ist nicht verwendbar. {reason}</translation>
    </message>
    <message>
      <location filename="../core/failures/terms.py" />
      <source>{field} is outside the fitted range, {low} to {high}.</source>
      <translation>{field} liegt außerhalb des Bereichs, an den das Modell angepasst wurde ({low} bis {high}).</translation>
    </message>
    <message>
      <location filename="../core/failures/terms.py" />
      <source>The model has not seen this value of {field}.</source>
      <translation>Das Modell kennt diesen Wert von {field} nicht.</translation>
    </message>
    <message>
      <location filename="../core/failures/terms.py" />
      <source>Values of {field} that the model has not seen, and that get no result: {values}.</source>
      <translation>Diese Werte von {field} kennt das Modell nicht; für sie gibt es kein Ergebnis: {values}.</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Is it in micrometres?</source>
      <translation>Ist der Wert in Mikrometern angegeben?</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Reference year</source>
      <translation>Bezugsjahr</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>A calendar year with four digits is needed.</source>
      <translation>Benötigt wird eine vierstellige Jahreszahl.</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Greatest length of a section (m)</source>
      <translation>Maximale Abschnittslänge (m)</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Mean length of a section (m)</source>
      <translation>Mittlere Abschnittslänge (m)</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Greatest distance (m)</source>
      <translation>Maximaler Abstand (m)</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Distance of a factor (m)</source>
      <translation>Suchabstand eines Faktors (m)</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Reach of the works (m)</source>
      <translation>Wirkungsbereich der Baumaßnahmen (m)</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Failures of a section</source>
      <translation>Schäden eines Abschnitts</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Is it the year of a failure? A count is needed.</source>
      <translation>Ist das ein Schadensjahr? Benötigt wird die Zahl der Schäden.</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Significance level</source>
      <translation>Signifikanzniveau</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Is it the confidence level? For 95 %, give 0.05.</source>
      <translation>Ist das Konfidenzniveau gemeint? Geben Sie für 95 % den Wert 0,05 an.</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Cut-off</source>
      <translation>Trennwert</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>It applies to the score, where 0.5 is about average.</source>
      <translation>Der Wert gilt für den Score, bei dem 0,5 etwa dem Durchschnitt entspricht.</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Years ahead</source>
      <translation>Prognosehorizont (Jahre)</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Linear: rate (mm a year)</source>
      <translation>Linear: Rate (mm je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Wall thickness (mm)</source>
      <translation>Wanddicke (mm)</translation>
    </message>
    <message>
      <location filename="../core/failures/usual_figures.py" />
      <source>Soil constant</source>
      <translation>Bodenkonstante</translation>
    </message>
    <message>
      <location filename="../core/files.py" />
      <source>Cannot write {path}: {reason}. Check the folder and the free disk space.</source>
      <translation>{path} kann nicht geschrieben werden: {reason}. Prüfen Sie den Ordner und den freien Speicherplatz.</translation>
    </message>
    <message>
      <location filename="../core/geometry/crs.py" />
      <source>QGIS cannot transform from {source} to {target}. Assign the layers their true CRS.</source>
      <translation>QGIS kann nicht von {source} nach {target} transformieren. Weisen Sie den Layern ihr richtiges KBS zu.</translation>
    </message>
    <message>
      <location filename="../core/geometry/crs.py" />
      <source>Layer {layer} has no CRS and its coordinates look like degrees, so distances in metres cannot be measured. Assign the layer its CRS.</source>
      <translation>Der Layer {layer} hat kein KBS, und seine Koordinaten sind offenbar in Grad angegeben; Entfernungen in Metern lassen sich so nicht messen. Weisen Sie ihm sein KBS zu.</translation>
    </message>
    <message>
      <location filename="../core/geometry/crs.py" />
      <source>Layer {layer} has no CRS. Its coordinates were taken to be metres.</source>
      <translation>Der Layer {layer} hat kein KBS. Seine Koordinaten wurden als Meter gelesen.</translation>
    </message>
    <message>
      <location filename="../core/geometry/crs.py" />
      <source>The CRS {crs} is unknown. Choose another, such as EPSG:25832.</source>
      <translation>Das KBS {crs} ist unbekannt. Wählen Sie ein anderes, z. B. EPSG:25832.</translation>
    </message>
    <message>
      <location filename="../core/geometry/crs.py" />
      <source>Layer {layer} has no CRS. It was taken to be in {crs}, like the other input.</source>
      <translation>Der Layer {layer} hat kein KBS. Angenommen wurde {crs}, wie bei der anderen Eingabe.</translation>
    </message>
    <message>
      <location filename="../core/geometry/crs.py" />
      <source>No datum shift is known between {source} of {one} and {target} of {other}, so the layers may lie 100 m or more apart and the results be wrong. Save one of them in ETRS89 or WGS 84 first.</source>
      <translation>Zwischen {source} von {one} und {target} von {other} ist kein Datumsübergang bekannt. Die Layer können daher um 100 m oder mehr versetzt und die Ergebnisse falsch sein. Speichern Sie einen der beiden zuerst in ETRS89 oder WGS 84.</translation>
    </message>
    <message>
      <location filename="../core/geometry/crs.py" />
      <source>The CRS of {layer} ({crs}, ellipsoid {ellipsoid}) has no known datum shift. The layer probably lies 100 to 200 m off, so that the results are wrong. Assign it its true CRS, such as EPSG:31467 for Gauss-Krüger zone 3.</source>
      <translation>Für das KBS von {layer} ({crs}, Ellipsoid {ellipsoid}) ist kein Datumsübergang bekannt. Der Layer liegt vermutlich um 100 bis 200 m versetzt, sodass die Ergebnisse falsch sind. Weisen Sie ihm sein richtiges KBS zu, z. B. EPSG:31467 für Gauß-Krüger-Zone 3.</translation>
    </message>
    <message>
      <location filename="../core/geometry/listed.py" />
      <source>The coordinates of {layer} look like degrees, and were read as WGS 84 (EPSG:4326).</source>
      <translation>Die Koordinaten von {layer} sind offenbar in Grad angegeben und wurden als WGS 84 (EPSG:4326) gelesen.</translation>
    </message>
    <message>
      <location filename="../core/geometry/listed.py" />
      <source>The coordinates look like Gauss-Krüger zone {zone}. If they are, set “CRS of the coordinates” (TABLE_CRS) to {crs}.</source>
      <translation>Die Koordinaten liegen offenbar in Gauß-Krüger-Zone {zone}. Trifft das zu, setzen Sie „KBS der Koordinaten“ (TABLE_CRS) auf {crs}.</translation>
    </message>
    <message>
      <location filename="../core/geometry/listed.py" />
      <source>They lie around x = {x}, y = {y}. Set “CRS of the coordinates” (TABLE_CRS) to their true CRS, and check that x is the easting or longitude and y the northing or latitude.</source>
      <translation>Sie liegen bei x = {x}, y = {y}. Setzen Sie „KBS der Koordinaten“ (TABLE_CRS) auf ihr richtiges KBS, und prüfen Sie, ob x der Rechtswert oder der Längengrad und y der Hochwert oder der Breitengrad ist.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/geometry/listed.py" />
      <source>In {spelled} rows of {layer}, easting and northing are swapped. They were read the other way round.</source>
      <comment>plural</comment>
      <extracomment>In one row of {layer}, easting and northing are swapped. They were read the other way round.</extracomment>
      <translation>
        <numerusform>In einer Zeile von {layer} sind Rechts- und Hochwert vertauscht. Das wurde beim Lesen berichtigt.</numerusform>
        <numerusform>In {spelled} Zeilen von {layer} sind Rechts- und Hochwert vertauscht. Das wurde beim Lesen berichtigt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/geometry/listed.py" />
      <source>Eastings of {layer} that begin with the zone {zone} were read as ETRS89 / UTM ({crs}).</source>
      <translation>Ostwerte von {layer}, die mit der Zone {zone} beginnen, wurden als ETRS89 / UTM ({crs}) gelesen.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/average_year.py" />
      <source>The failure rate is unknown.</source>
      <translation>Die Ausfallrate ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/average_year.py" />
      <source>The repair time is unknown.</source>
      <translation>Die Reparaturdauer ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/average_year.py" />
      <source>The lines of {layer} have no failure rates or no repair times. Run “Failure rates” on them first, choose the fields, or give values under the advanced parameters.</source>
      <translation>Die Leitungen von {layer} haben keine Ausfallraten oder keine Reparaturdauern. Führen Sie zuerst „Ausfallraten“ aus, wählen Sie die Attribute, oder geben Sie Werte unter den fortgeschrittenen Parametern an.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/average_year.py" />
      <source>{field}: no value, so these faults are not counted.</source>
      <translation>{field}: kein Wert, daher werden diese Störungen nicht gezählt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/average_year.py" />
      <source>{Spelled} stations have no value in {field}, so these faults are not counted there.</source>
      <comment>plural</comment>
      <extracomment>One station has no value in {field}, so these faults are not counted there.</extracomment>
      <translation>
        <numerusform>Bei einer Station fehlt der Wert in {field}; diese Störungen bleiben dort unberücksichtigt.</numerusform>
        <numerusform>Bei {spelled} Stationen fehlt der Wert in {field}; diese Störungen bleiben dort unberücksichtigt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/average_year.py" />
      <source>The failure rate or repair time of {name} is unknown.</source>
      <translation>Die Ausfallrate oder Reparaturdauer von {name} ist unbekannt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/average_year.py" />
      <source>{Spelled} stations have no result, and are left out of all totals. Failure data are lacking for {names}.</source>
      <comment>plural</comment>
      <extracomment>One station has no result, and is left out of all totals. Failure data are lacking for {names}.</extracomment>
      <translation>
        <numerusform>Eine Station hat kein Ergebnis und fehlt in allen Summen. Für {names} liegen keine Ausfalldaten vor.</numerusform>
        <numerusform>{Spelled} Stationen haben kein Ergebnis und fehlen in allen Summen. Für {names} liegen keine Ausfalldaten vor.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>A source without a rating is taken to carry any load.</source>
      <translation>Für eine Einspeisung ohne Bemessungsleistung wird angenommen, dass sie jede Last übernehmen kann.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>The load flow of some feeders has no solution even without a fault, so their switching was not checked. “Load flow” shows which; check their data.</source>
      <translation>Der Lastfluss einiger Abgänge hat schon ohne Störung keine Lösung; ihre Umschaltungen wurden daher nicht geprüft. „Lastfluss“ zeigt, welche es sind. Prüfen Sie deren Daten.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/checking.py" />
      <source>{Spelled} stations, lines or sources break a limit even without a fault. Switching counts as within the limits there if it makes nothing worse. “Load flow” shows where.</source>
      <comment>plural</comment>
      <extracomment>One station, line or source breaks a limit even without a fault. Switching counts as within the limits there if it makes nothing worse. “Load flow” shows where.</extracomment>
      <translation>
        <numerusform>An einer Station, Leitung oder Einspeisung wird schon im ungestörten Betrieb ein Grenzwert verletzt. Eine Umschaltung gilt dort als zulässig, wenn sie nichts verschlechtert. „Lastfluss“ zeigt die Stellen.</numerusform>
        <numerusform>An {spelled} Stationen, Leitungen oder Einspeisungen wird schon im ungestörten Betrieb ein Grenzwert verletzt. Eine Umschaltung gilt dort als zulässig, wenn sie nichts verschlechtert. „Lastfluss“ zeigt die Stellen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>The limits of voltage and loading were not checked.</source>
      <translation>Die Grenzwerte für Spannung und Auslastung wurden nicht geprüft.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/checking.py" />
      <source>{Spelled} stations are fed beyond a limit at peak load.</source>
      <comment>plural</comment>
      <extracomment>One station is fed beyond a limit at peak load.</extracomment>
      <translation>
        <numerusform>Die Versorgung von einer Station verletzt bei Höchstlast einen Grenzwert.</numerusform>
        <numerusform>Die Versorgung von {spelled} Stationen verletzt bei Höchstlast einen Grenzwert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>The fault alone brings that about, as where a closed ring opens. Whoever was not interrupted counts as staying on, so the losses may be too low.</source>
      <translation>Ursache ist schon die Störung selbst, z. B. wenn sich ein geschlossener Ring öffnet. Nicht unterbrochene Kunden gelten als weiter versorgt; die Ausfälle können daher unterschätzt sein.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>The results take that to work, so the losses may be too low. “Switch only within the limits” looks for other switching, and counts what is left.</source>
      <translation>Die Ergebnisse setzen voraus, dass diese Versorgung gelingt; die Ausfälle können daher unterschätzt sein. „Nur innerhalb der Grenzwerte schalten“ sucht nach anderen Umschaltungen und weist aus, was unversorgt bleibt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/checking.py" />
      <source>The back-feeding of {spelled} stations was not checked for want of data. The results take it to work.</source>
      <comment>plural</comment>
      <extracomment>The back-feeding of one station was not checked for want of data. The results take it to work.</extracomment>
      <translation>
        <numerusform>Die Wiederversorgung von einer Station ließ sich mangels Daten nicht prüfen. Die Ergebnisse setzen voraus, dass sie gelingt.</numerusform>
        <numerusform>Die Wiederversorgung von {spelled} Stationen ließ sich mangels Daten nicht prüfen. Die Ergebnisse setzen voraus, dass sie gelingt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>The main bottleneck is the loading of {name}.</source>
      <translation>Der wichtigste Engpass ist die Auslastung von {name}.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>The main bottleneck is the low voltage at {name}.</source>
      <translation>Der wichtigste Engpass ist die Unterspannung an {name}.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>The main bottleneck is the high voltage at {name}.</source>
      <translation>Der wichtigste Engpass ist die Überspannung an {name}.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/checking.py" />
      <source>Mostly, the lines cannot carry so much power at all.</source>
      <translation>In den meisten Fällen reicht die Übertragungsfähigkeit der Leitungen nicht aus.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/fault_log.py" />
      <source>Give the number of years that the records cover.</source>
      <translation>Geben Sie an, wie viele Jahre die Aufzeichnungen umfassen.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/fault_log.py" />
      <source>No record of {layer} could be counted. {reason} Check the id fields, the CRS and the greatest distance.</source>
      <translation>Kein Eintrag von {layer} konnte gezählt werden. {reason} Prüfen Sie die Attribute für die Kennung, das KBS und den maximalen Abstand.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/fault_log.py" />
      <source>{Spelled} records belong to no line or station of a known class. Without them, the rates are too low.</source>
      <comment>plural</comment>
      <extracomment>One record belongs to no line or station of a known class. Without it, the rates are too low.</extracomment>
      <translation>
        <numerusform>Ein Eintrag lässt sich keiner Leitung oder Station bekannter Klasse zuordnen. Die Raten fallen dadurch zu niedrig aus.</numerusform>
        <numerusform>{Spelled} Einträge lassen sich keiner Leitung oder Station bekannter Klasse zuordnen. Die Raten fallen dadurch zu niedrig aus.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/fault_log.py" />
      <source>{Spelled} faults of stations name no component, and were counted for the switchgear.</source>
      <comment>plural</comment>
      <extracomment>One fault of a station names no component, and was counted for the switchgear.</extracomment>
      <translation>
        <numerusform>Bei einer Stationsstörung ist kein Betriebsmittel angegeben; sie wird der Schaltanlage zugerechnet.</numerusform>
        <numerusform>Bei {spelled} Stationsstörungen ist kein Betriebsmittel angegeben; sie werden der Schaltanlage zugerechnet.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/fault_log.py" />
      <source>{Spelled} faults have no duration, and count only for the rate.</source>
      <comment>plural</comment>
      <extracomment>One fault has no duration, and counts only for the rate.</extracomment>
      <translation>
        <numerusform>Eine Störung ohne Angabe der Dauer geht nur in die Rate ein.</numerusform>
        <numerusform>{Spelled} Störungen ohne Angabe der Dauer gehen nur in die Rate ein.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/fault_log.py" />
      <source>Incident numbers recur more than a month apart, and then count as new incidents.</source>
      <translation>Einige Störungsnummern wiederholen sich nach mehr als einem Monat; sie zählen dann als neue Störung.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/fault_log.py" />
      <source>{Spelled} records, which is most of them, repeat an earlier incident number. If the numbers restart each year, add a field of dates; without it, the rates are too low.</source>
      <comment>plural</comment>
      <extracomment>One record repeats an earlier incident number. If the numbers restart each year, add a field of dates; without it, the rates are too low.</extracomment>
      <translation>
        <numerusform>Ein Eintrag wiederholt eine frühere Störungsnummer. Beginnen die Nummern jedes Jahr neu, ergänzen Sie ein Attribut mit dem Datum; sonst fallen die Raten zu niedrig aus.</numerusform>
        <numerusform>{Spelled} Einträge, also die meisten, wiederholen eine frühere Störungsnummer. Beginnen die Nummern jedes Jahr neu, ergänzen Sie ein Attribut mit dem Datum; sonst fallen die Raten zu niedrig aus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/fault_log.py" />
      <source>The records run from {first} to {last}, but “Years of records” is {years}. If that is too few, the rates are too high.</source>
      <translation>Die Aufzeichnungen reichen von {first} bis {last}, „Erfassungszeitraum (Jahre)“ steht aber auf {years}. Ist der Zeitraum zu kurz angesetzt, fallen die Raten zu hoch aus.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/new_assets.py" />
      <source>Cost of a new line (€)</source>
      <translation>Kosten einer neuen Leitung (€)</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/new_assets.py" />
      <source>Is it per metre, or in thousands of euros?</source>
      <translation>Ist der Wert je Meter oder in Tausend Euro angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/new_assets.py" />
      <source>New lines of another voltage level than {kv} kV, which were left out: {names}.</source>
      <translation>Diese neuen Leitungen gehören nicht zur {kv}-kV-Ebene und bleiben unberücksichtigt: {names}.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/new_assets.py" />
      <source>Measures without a cost of their own were priced at published Austrian unit costs of 2025.</source>
      <translation>Maßnahmen ohne Kostenangabe wurden mit veröffentlichten österreichischen Einheitspreisen von 2025 bewertet.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/new_assets.py" />
      <source>Layer {layer} has no field “variant”, so all of it is variant 1.</source>
      <translation>Der Layer {layer} hat kein Attribut „variant“; alle seine Objekte bilden daher die Variante 1.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/new_assets.py" />
      <source>{Spelled} features of {layer} were left out for want of a variant.</source>
      <comment>plural</comment>
      <extracomment>One feature of {layer} was left out for want of a variant.</extracomment>
      <translation>
        <numerusform>Ein Objekt in {layer} gehört zu keiner Variante und bleibt unberücksichtigt.</numerusform>
        <numerusform>{Spelled} Objekte in {layer} gehören zu keiner Variante und bleiben unberücksichtigt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/reliability.py" />
      <source>no zone</source>
      <translation>ohne Gebiet</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/remote_switches.py" />
      <source>Candidates can be named only in a grid with a table of switches.</source>
      <translation>Kandidaten lassen sich nur in einem Netz mit einer Schaltertabelle angeben.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/remote_switches.py" />
      <source>There is no manual switch to choose from. Check the switches and the candidates.</source>
      <translation>Es gibt keinen handbetätigten Schalter, der infrage kommt. Prüfen Sie die Schalter und die Kandidaten.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/variants.py" />
      <source>Give new lines or switches, for 1 to {most} variants.</source>
      <translation>Geben Sie neue Leitungen oder Schalter an, für 1 bis {most} Varianten.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/variants.py" />
      <source>With it, the grid goes further beyond a limit even without a fault.</source>
      <translation>Mit dieser Variante wird ein Grenzwert schon im ungestörten Betrieb stärker verletzt als heute.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/variants.py" />
      <source>So it is not valued.</source>
      <translation>Sie wird daher nicht bewertet.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/variants.py" />
      <source>The back-feeding of {spelled} stations is no longer checked. Give the new lines their type or impedances, or the saving may be too high.</source>
      <comment>plural</comment>
      <extracomment>The back-feeding of one station is no longer checked. Give the new lines their type or impedances, or the saving may be too high.</extracomment>
      <translation>
        <numerusform>Die Wiederversorgung von einer Station lässt sich nicht mehr prüfen. Geben Sie für die neuen Leitungen den Typ oder die Impedanzen an; sonst kann die Einsparung zu hoch ausfallen.</numerusform>
        <numerusform>Die Wiederversorgung von {spelled} Stationen lässt sich nicht mehr prüfen. Geben Sie für die neuen Leitungen den Typ oder die Impedanzen an; sonst kann die Einsparung zu hoch ausfallen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/analyses/variants.py" />
      <source>The back-feeding of {spelled} further stations breaks a limit. The saving takes it to work.</source>
      <comment>plural</comment>
      <extracomment>The back-feeding of one further station breaks a limit. The saving takes it to work.</extracomment>
      <translation>
        <numerusform>Die Wiederversorgung von einer weiteren Station verletzt einen Grenzwert. Die Einsparung setzt voraus, dass sie dennoch gelingt.</numerusform>
        <numerusform>Die Wiederversorgung von {spelled} weiteren Stationen verletzt einen Grenzwert. Die Einsparung setzt voraus, dass sie dennoch gelingt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/variants.py" />
      <source>No result with {variant}.</source>
      <translation>Kein Ergebnis mit {variant}.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/variants.py" />
      <source>It is not valued, since these lose their supply or their data: {names}.</source>
      <translation>Die Variante wird nicht bewertet, weil hier die Versorgung oder die Datengrundlage entfällt: {names}.</translation>
    </message>
    <message>
      <location filename="../core/grid/analyses/variants.py" />
      <source>A measure has no cost. Fill in the field “cost”.</source>
      <translation>Für eine Maßnahme fehlen die Kosten. Tragen Sie sie im Attribut „cost“ ein.</translation>
    </message>
    <message>
      <location filename="../core/grid/assets.py" />
      <source>cable</source>
      <translation>Kabel</translation>
    </message>
    <message>
      <location filename="../core/grid/assets.py" />
      <source>overhead line</source>
      <translation>Freileitung</translation>
    </message>
    <message>
      <location filename="../core/grid/assets.py" />
      <source>station bay</source>
      <translation>Schaltfeld</translation>
    </message>
    <message>
      <location filename="../core/grid/assets.py" />
      <source>transformer</source>
      <translation>Transformator</translation>
    </message>
    <message>
      <location filename="../core/grid/assets.py" />
      <source>It is unknown whether this is a cable or an overhead line.</source>
      <translation>Es ist unbekannt, ob es sich um ein Kabel oder eine Freileitung handelt.</translation>
    </message>
    <message>
      <location filename="../core/grid/assets.py" />
      <source>{field}: unknown label {value}.</source>
      <translation>{field}: unbekannte Bezeichnung {value}.</translation>
    </message>
    <message>
      <location filename="../core/grid/assets.py" />
      <source>Field {field} has unknown types: {unknown}. A type must hold one of: {known}.</source>
      <translation>Das Attribut {field} enthält unbekannte Typen: {unknown}. Ein Typ muss eines dieser Wörter enthalten: {known}.</translation>
    </message>
    <message>
      <location filename="../core/grid/cases.py" />
      <source>The feeders are so large that this would take hours. Check that the open switches are there, or take a part of the grid.</source>
      <translation>Die Abgänge sind so groß, dass die Berechnung Stunden dauern würde. Prüfen Sie, ob die offenen Trennstellen eingetragen sind, oder rechnen Sie ein Teilnetz.</translation>
    </message>
    <message>
      <location filename="../core/grid/caveats.py" />
      <source>This tests connectivity only, without load flow: every tie is taken to carry any load at a sound voltage. Where lines are near their limits, the true losses can be up to three times as high.</source>
      <translation>Geprüft wird nur topologisch, ohne Lastfluss: Es wird angenommen, dass sich über jede Trennstelle jede Last bei zulässiger Spannung wiederversorgen lässt. Bei hoch ausgelasteten Leitungen können die tatsächlichen Ausfälle bis zu dreimal so groß sein.</translation>
    </message>
    <message>
      <location filename="../core/grid/caveats.py" />
      <source>With electrical data, each back-feeding is checked by a load flow at peak load. You can have violations reported, or switch only within the limits; then the results say what the limits cost, and name the bottleneck. Without such data only connectivity is tested, and the field “limits” says not_checked.</source>
      <translation>Mit elektrischen Daten wird jede Wiederversorgung durch einen Lastfluss bei Höchstlast geprüft. Sie können Verletzungen melden lassen oder nur innerhalb der Grenzwerte schalten; dann zeigen die Ergebnisse, welche Ausfälle auf die Grenzwerte zurückgehen, und nennen den Engpass. Ohne solche Daten wird nur topologisch geprüft, und im Attribut „limits“ steht not_checked.</translation>
    </message>
    <message>
      <location filename="../core/grid/caveats.py" />
      <source>The VDN figures (Obergünner et al. 2004) are German means of 1994 to 2001, without repair times for medium voltage. They were repaired from a damaged copy, and have not been compared with a clean original.</source>
      <translation>Die VDN-Werte (Obergünner et al. 2004) sind deutsche Mittelwerte von 1994 bis 2001, ohne Reparaturdauern für die Mittelspannung. Sie wurden aus einer beschädigten Kopie wiederhergestellt und nicht mit einem fehlerfreien Original verglichen.</translation>
    </message>
    <message>
      <location filename="../core/grid/drawn_variants.py" />
      <source>The new line {name} is to replace {line}, but no line has that id. Correct it, or choose the lines' id field.</source>
      <translation>Die neue Leitung {name} soll {line} ersetzen, aber keine Leitung hat diese Kennung. Berichtigen Sie die Kennung oder wählen Sie das Attribut für die Leitungskennung.</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Cable or conductor type field</source>
      <translation>Attribut für den Kabel- oder Seiltyp</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Cross-section field (mm²)</source>
      <translation>Attribut für den Querschnitt (mm²)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Resistance field (Ω/km)</source>
      <translation>Attribut für den Widerstandsbelag (Ω/km)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Reactance field (Ω/km)</source>
      <translation>Attribut für den Reaktanzbelag (Ω/km)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Capacitance field (nF/km)</source>
      <translation>Attribut für den Kapazitätsbelag (nF/km)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Rated current field (A)</source>
      <translation>Attribut für den Bemessungsstrom (A)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Reactive power field (kvar)</source>
      <translation>Attribut für die Blindleistung (kvar)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Power factor field</source>
      <translation>Attribut für den Leistungsfaktor</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Generation field (kW)</source>
      <translation>Attribut für die Erzeugung (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Busbar voltage field (pu)</source>
      <translation>Attribut für die Sammelschienenspannung (p.u.)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_fields.py" />
      <source>Source rating field (MVA)</source>
      <translation>Attribut für die Leistung der Einspeisung (MVA)</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_reading.py" />
      <source>The nominal voltage is unknown. Give the sources {layer} a field voltage_kv, beside the lines' impedances or types.</source>
      <translation>Die Nennspannung ist unbekannt. Ergänzen Sie bei den Einspeisungen in {layer} das Attribut voltage_kv; außerdem brauchen die Leitungen Impedanzen oder Typen.</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_reading.py" />
      <source>No line of {layer} has an impedance. Give the lines the fields r_ohm_km, x_ohm_km and max_i_a, or a field std_type with designations such as NA2XS2Y 3x1x185.</source>
      <translation>Keine Leitung in {layer} hat eine Impedanz. Ergänzen Sie die Attribute r_ohm_km, x_ohm_km und max_i_a oder ein Attribut std_type mit Bezeichnungen wie NA2XS2Y 3x1x185.</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_reading.py" />
      <source>The resistance or the reactance is unknown.</source>
      <translation>Der Widerstand oder die Reaktanz ist unbekannt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/electrical_reading.py" />
      <source>In {layer}, {count} of {total} lines have no resistance or reactance. What depends on them is not checked. Fill in r_ohm_km and x_ohm_km, or a std_type.</source>
      <comment>plural</comment>
      <extracomment>In {layer}, {count} of {total} lines has no resistance or reactance. What depends on it is not checked. Fill in r_ohm_km and x_ohm_km, or a std_type.</extracomment>
      <translation>
        <numerusform>In {layer} fehlt bei {count} von {total} Leitungen der Widerstand oder die Reaktanz. Die davon abhängigen Netzteile werden nicht geprüft. Tragen Sie r_ohm_km und x_ohm_km oder std_type ein.</numerusform>
        <numerusform>In {layer} fehlt bei {count} von {total} Leitungen der Widerstand oder die Reaktanz. Die davon abhängigen Netzteile werden nicht geprüft. Tragen Sie r_ohm_km und x_ohm_km oder std_type ein.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_reading.py" />
      <source>The rated current is unknown.</source>
      <translation>Der Bemessungsstrom ist unbekannt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/electrical_reading.py" />
      <source>In {layer}, {count} of {total} lines have no rated current, so their loading is not checked. Fill in max_i_a, or a std_type.</source>
      <comment>plural</comment>
      <extracomment>In {layer}, {count} of {total} lines has no rated current, so its loading is not checked. Fill in max_i_a, or a std_type.</extracomment>
      <translation>
        <numerusform>In {layer} fehlt bei {count} von {total} Leitungen der Bemessungsstrom; ihre Auslastung wird nicht geprüft. Tragen Sie max_i_a oder std_type ein.</numerusform>
        <numerusform>In {layer} fehlt bei {count} von {total} Leitungen der Bemessungsstrom; ihre Auslastung wird nicht geprüft. Tragen Sie max_i_a oder std_type ein.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/electrical_reading.py" />
      <source>The capacitance of {spelled} lines of {layer} is unknown, and counts as 0. The voltages come out a little too low.</source>
      <comment>plural</comment>
      <extracomment>The capacitance of one line of {layer} is unknown, and counts as 0. The voltages come out a little too low.</extracomment>
      <translation>
        <numerusform>Bei einer Leitung in {layer} ist die Kapazität unbekannt und wird mit 0 angesetzt. Die Spannungen fallen dadurch etwas zu niedrig aus.</numerusform>
        <numerusform>Bei {spelled} Leitungen in {layer} ist die Kapazität unbekannt und wird mit 0 angesetzt. Die Spannungen fallen dadurch etwas zu niedrig aus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_reading.py" />
      <source>The peak load is unknown, so the mean load stands in.</source>
      <translation>Die Höchstlast ist unbekannt; ersatzweise gilt die mittlere Last.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/electrical_reading.py" />
      <source>At {count} of {total} stations, the mean load stands in for the peak in the load flow. The true loadings are higher and the voltages lower. Fill in peak_kw.</source>
      <comment>plural</comment>
      <extracomment>At {count} of {total} stations, the mean load stands in for the peak in the load flow. The true loadings are higher and the voltages lower. Fill in peak_kw.</extracomment>
      <translation>
        <numerusform>Bei {count} von {total} Stationen rechnet der Lastfluss mit der mittleren Last statt der Höchstlast. Tatsächlich sind die Auslastungen höher und die Spannungen niedriger. Tragen Sie peak_kw ein.</numerusform>
        <numerusform>Bei {count} von {total} Stationen rechnet der Lastfluss mit der mittleren Last statt der Höchstlast. Tatsächlich sind die Auslastungen höher und die Spannungen niedriger. Tragen Sie peak_kw ein.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_reading.py" />
      <source>The peak load is unknown.</source>
      <translation>Die Höchstlast ist unbekannt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/electrical_reading.py" />
      <source>The peak load of {count} of {total} stations is unknown. What depends on them is not checked. Fill in peak_kw, with 0 where a station has no load.</source>
      <comment>plural</comment>
      <extracomment>The peak load of {count} of {total} stations is unknown. What depends on it is not checked. Fill in peak_kw, with 0 where a station has no load.</extracomment>
      <translation>
        <numerusform>Bei {count} von {total} Stationen ist die Höchstlast unbekannt. Die davon abhängigen Netzteile werden nicht geprüft. Tragen Sie peak_kw ein, bei Stationen ohne Last 0.</numerusform>
        <numerusform>Bei {count} von {total} Stationen ist die Höchstlast unbekannt. Die davon abhängigen Netzteile werden nicht geprüft. Tragen Sie peak_kw ein, bei Stationen ohne Last 0.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/electrical_reading.py" />
      <source>{Spelled} stations have no reactive power or power factor of their own, and count with cos φ = {value}.</source>
      <comment>plural</comment>
      <extracomment>One station has no reactive power or power factor of its own, and counts with cos φ = {value}.</extracomment>
      <translation>
        <numerusform>Bei einer Station ist weder Blindleistung noch Leistungsfaktor angegeben; dort wird cos φ = {value} angesetzt.</numerusform>
        <numerusform>Bei {spelled} Stationen ist weder Blindleistung noch Leistungsfaktor angegeben; dort wird cos φ = {value} angesetzt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_reading.py" />
      <source>Every station has its own reactive power or power factor, so the general cos φ = {value} was not used.</source>
      <translation>Jede Station hat eine eigene Blindleistung oder einen eigenen Leistungsfaktor; der allgemeine Wert cos φ = {value} wurde daher nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/grid/electrical_reading.py" />
      <source>The load flow counts {power} kW of generation at peak load, which relieves the lines. To check a winter evening, set “Generation running (%)” to 0.</source>
      <translation>Der Lastfluss rechnet bei Höchstlast mit {power} kW Erzeugung, was die Leitungen entlastet. Um einen Winterabend zu prüfen, setzen Sie „Einspeisegrad der Erzeugung (%)“ auf 0.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/electrical_reading.py" />
      <source>{Spelled} sources have no rating, so their loading is not checked.</source>
      <comment>plural</comment>
      <extracomment>One source has no rating, so its loading is not checked.</extracomment>
      <translation>
        <numerusform>Bei einer Einspeisung fehlt die Bemessungsleistung; ihre Auslastung wird nicht geprüft.</numerusform>
        <numerusform>Bei {spelled} Einspeisungen fehlt die Bemessungsleistung; ihre Auslastung wird nicht geprüft.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/electrical_reading.py" />
      <source>{Spelled} sources have no busbar voltage, and are held at the nominal one.</source>
      <comment>plural</comment>
      <extracomment>One source has no busbar voltage, and is held at the nominal one.</extracomment>
      <translation>
        <numerusform>Bei einer Einspeisung fehlt die Sammelschienenspannung; dort wird die Nennspannung angesetzt.</numerusform>
        <numerusform>Bei {spelled} Einspeisungen fehlt die Sammelschienenspannung; dort wird die Nennspannung angesetzt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/events.py" />
      <source>It is unknown whether this station fails.</source>
      <translation>Es ist unbekannt, ob diese Station ausfällt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/events.py" />
      <source>{Spelled} stations or sources are assumed to fail, for want of a value.</source>
      <comment>plural</comment>
      <extracomment>One station or source is assumed to fail, for want of a value.</extracomment>
      <translation>
        <numerusform>Eine Station oder Einspeisung gilt mangels Angabe als ausgefallen.</numerusform>
        <numerusform>{Spelled} Stationen oder Einspeisungen gelten mangels Angabe als ausgefallen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/events.py" />
      <source>{Spelled} stations or sources are assumed not to fail, for want of a value.</source>
      <comment>plural</comment>
      <extracomment>One station or source is assumed not to fail, for want of a value.</extracomment>
      <translation>
        <numerusform>Eine Station oder Einspeisung gilt mangels Angabe als intakt.</numerusform>
        <numerusform>{Spelled} Stationen oder Einspeisungen gelten mangels Angabe als intakt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/events.py" />
      <source>Whether it keeps power depends on stations of unknown state.</source>
      <translation>Ob die Station versorgt bleibt, hängt von Stationen mit unbekanntem Zustand ab.</translation>
    </message>
    <message>
      <location filename="../core/grid/events.py" />
      <source>It is briefly interrupted if stations of unknown state fail.</source>
      <translation>Die Versorgung wird kurz unterbrochen, falls Stationen mit unbekanntem Zustand ausfallen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/events.py" />
      <source>It is unknown whether {spelled} stations or sources fail. That leaves {empty} of the stations without a state.</source>
      <comment>plural</comment>
      <extracomment>It is unknown whether one station or source fails. That leaves {empty} of the stations without a state.</extracomment>
      <translation>
        <numerusform>Bei einer Station oder Einspeisung ist unbekannt, ob sie ausfällt. Für {empty} der Stationen bleibt der Zustand deshalb offen.</numerusform>
        <numerusform>Bei {spelled} Stationen oder Einspeisungen ist unbekannt, ob sie ausfallen. Für {empty} der Stationen bleibt der Zustand deshalb offen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/cgmes.py" />
      <source>The CGMES model was read from {files}.</source>
      <translation>Das CGMES-Modell wurde aus {files} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/cgmes.py" />
      <source>pandapower cannot convert the CGMES model of {file} ({reason}). Check that it has the profiles EQ, SSH and TP and its boundary files.</source>
      <translation>pandapower kann das CGMES-Modell aus {file} nicht umwandeln ({reason}). Prüfen Sie, ob es die Profile EQ, SSH und TP und seine Boundary-Dateien enthält.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/cgmes_files.py" />
      <source>Cannot unpack {file}: {reason}. Unpack it yourself, and choose one of its XML files.</source>
      <translation>{file} lässt sich nicht entpacken: {reason}. Entpacken Sie das Archiv selbst und wählen Sie eine seiner XML-Dateien.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/cgmes_files.py" />
      <source>The file {file} is CIM, but not CGMES 2.4.15 or 3.0 with a model header. Export the grid in one of these versions.</source>
      <translation>Die Datei {file} liegt im CIM-Format vor, aber nicht als CGMES 2.4.15 oder 3.0 mit Modell-Header. Exportieren Sie das Netz in einer dieser Versionen.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/cgmes_files.py" />
      <source>The CGMES model of {file} lacks these profiles: {profiles}. Put all its files into one ZIP, or unpack them into one folder.</source>
      <translation>Dem CGMES-Modell aus {file} fehlen diese Profile: {profiles}. Legen Sie alle seine Dateien in ein ZIP-Archiv oder entpacken Sie sie in einen Ordner.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/cgmes_files.py" />
      <source>These files belong to several CGMES models or points in time: {files}. Put those of one into a folder or ZIP of their own.</source>
      <translation>Diese Dateien gehören zu mehreren CGMES-Modellen oder Zeitpunkten: {files}. Legen Sie die Dateien eines Modells in einen eigenen Ordner oder ein eigenes ZIP-Archiv.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/contents.py" />
      <source>The file's table {table} lacks the column {column}. Export the grid again.</source>
      <translation>In der Tabelle {table} der Datei fehlt die Spalte {column}. Exportieren Sie das Netz erneut.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/contents.py" />
      <source>In the file's table {table}, element {element} has the {column} {value}, which cannot be read. Correct it, and export the grid again.</source>
      <translation>In der Tabelle {table} der Datei hat das Element {element} in {column} den unlesbaren Wert {value}. Berichtigen Sie ihn und exportieren Sie das Netz erneut.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>it is empty</source>
      <translation>sie ist leer</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>Cannot read {path}: {reason}. Choose a JSON, ZIP or XML file.</source>
      <translation>{path} lässt sich nicht lesen: {reason}. Wählen Sie eine JSON-, ZIP- oder XML-Datei.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>The grid in {file} has no buses.</source>
      <translation>Das Netz in {file} hat keine Knoten.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>The file says that its coordinates are in {own}. They were read as {chosen}, as you chose, and not transformed.</source>
      <translation>Laut Datei liegen die Koordinaten in {own} vor. Sie wurden wie gewählt als {chosen} gelesen und nicht transformiert.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>The file's grid runs at {frequency} Hz. The capacitances were converted, so that the load flow at 50 Hz gives the same charging currents.</source>
      <translation>Das Netz der Datei wird mit {frequency} Hz betrieben. Die Kapazitäten wurden so umgerechnet, dass der Lastfluss mit 50 Hz dieselben Ladeströme ergibt.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>These stations have no coordinates in the file, and so no geometry: {stations}.</source>
      <translation>Diese Stationen haben in der Datei keine Koordinaten und daher keine Geometrie: {stations}.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>At these stations the file lacks a power, so the sum is left empty: {stations}.</source>
      <translation>Bei diesen Stationen fehlt in der Datei eine Leistungsangabe; daher bleibt die Summe leer: {stations}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/exchange/importing.py" />
      <source>{Spelled} lines are out of service, and the analyses leave them out. For a normally open tie, set in_service to 1 and give the line an open switch.</source>
      <comment>plural</comment>
      <extracomment>One line is out of service, and the analyses leave it out. For a normally open tie, set in_service to 1 and give the line an open switch.</extracomment>
      <translation>
        <numerusform>Eine Leitung ist außer Betrieb und bleibt in den Analysen unberücksichtigt. Bei einer offen betriebenen Querverbindung setzen Sie in_service auf 1 und ergänzen einen offenen Schalter.</numerusform>
        <numerusform>{Spelled} Leitungen sind außer Betrieb und bleiben in den Analysen unberücksichtigt. Bei einer offen betriebenen Querverbindung setzen Sie in_service auf 1 und ergänzen einen offenen Schalter.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>The file has no closed switch on any line of this level. In the analyses, set “Assume disconnectors in station bays” to “Always”.</source>
      <translation>Die Datei enthält auf den Leitungen dieser Ebene keinen geschlossenen Schalter. Stellen Sie in den Analysen „Trennschalter in den Schaltfeldern annehmen“ auf „Immer“.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>The file holds one load case, which is in both peak_kw and load_kw. If it is the peak, enter the mean load in load_kw, or the energy not supplied will be too high.</source>
      <translation>Die Datei enthält einen Lastfall; er steht in peak_kw und in load_kw. Ist es der Starklastfall, tragen Sie in load_kw die mittlere Last ein, sonst fällt die nicht gelieferte Energie zu hoch aus.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/importing.py" />
      <source>Such files hold no failure rates, customers or remote control. Add the fields rate, repair_h, customers and remote where an analysis needs them.</source>
      <translation>Solche Dateien enthalten weder Ausfallraten noch Kundenzahlen oder Angaben zur Fernsteuerung. Ergänzen Sie die Attribute rate, repair_h, customers und remote, wo eine Analyse sie braucht.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/layers.py" />
      <source>in place of a transformer or impedance</source>
      <translation>anstelle eines Transformators oder einer Impedanz</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/level.py" />
      <source>The file has no line between buses of known voltage. A CGMES model may lack its boundary files, which hold the nominal voltages.</source>
      <translation>Die Datei enthält keine Leitung zwischen Knoten mit bekannter Spannung. Einem CGMES-Modell fehlen womöglich die Boundary-Dateien, in denen die Nennspannungen stehen.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/level.py" />
      <source>The file's lines by voltage level: {levels}.</source>
      <translation>Leitungen der Datei je Spannungsebene: {levels}.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/level.py" />
      <source>The file has no lines at {voltage} kV. Choose one of: {levels}.</source>
      <translation>Die Datei enthält keine Leitungen mit {voltage} kV. Zur Wahl stehen: {levels}.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/level.py" />
      <source>The file has no medium-voltage level, or several. {voltage} kV was imported, which has the most lines. For another, set the voltage level.</source>
      <translation>Die Datei enthält nicht genau eine Mittelspannungsebene. Importiert wurde die Ebene mit den meisten Leitungen, {voltage} kV. Für eine andere geben Sie die Spannungsebene an.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/level.py" />
      <source>Buses of {others} kV are joined to those of {voltage} kV without a transformer, and count as that level.</source>
      <translation>Knoten mit {others} kV sind ohne Transformator mit denen der {voltage}-kV-Ebene verbunden und zählen zu dieser Ebene.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They are left out.</source>
      <translation>Sie werden nicht übernommen.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They are left out, so a load flow will differ from the file's.</source>
      <translation>Sie werden nicht übernommen, daher weicht ein Lastfluss von dem der Datei ab.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They are left out, so parts of the grid may lack their supply.</source>
      <translation>Sie werden nicht übernommen, daher können Netzteile unversorgt sein.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They became couplers without impedance, so voltages behind them will differ.</source>
      <translation>Sie wurden zu impedanzlosen Kupplungen, daher weichen die Spannungen dahinter ab.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Lines at {voltage} kV</source>
      <translation>Leitungen mit {voltage} kV</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Transformers between other voltage levels</source>
      <translation>Transformatoren zwischen anderen Spannungsebenen</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Loads that these lines do not supply</source>
      <translation>Lasten, die nicht über diese Leitungen versorgt werden</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Generators that do not feed into these lines</source>
      <translation>Erzeuger, die nicht in diese Leitungen einspeisen</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Buses of this level without any line</source>
      <translation>Knoten dieser Ebene ohne Leitung</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Buses out of service</source>
      <translation>Knoten außer Betrieb</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Loads out of service or scaled to zero</source>
      <translation>Lasten außer Betrieb oder mit Skalierung null</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Generators out of service or scaled to zero</source>
      <translation>Erzeuger außer Betrieb oder mit Skalierung null</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Transformers that are switched off or out of service</source>
      <translation>Transformatoren, die abgeschaltet oder außer Betrieb sind</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They are left out, and are no reserve after a fault.</source>
      <translation>Sie werden nicht übernommen und dienen nach einer Störung nicht als Reserve.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Transformers that feed this level</source>
      <translation>Transformatoren, die diese Ebene speisen</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They became sources, whose voltage does not change with the load.</source>
      <translation>Sie wurden zu Einspeisungen, deren Spannung nicht von der Last abhängt.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Transformers that this level feeds</source>
      <translation>Transformatoren, die aus dieser Ebene gespeist werden</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>All behind them is summed into their stations, without the losses.</source>
      <translation>Das unterlagerte Netz ist ohne seine Verluste in der jeweiligen Station zusammengefasst.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Switches of transformers</source>
      <translation>Schalter von Transformatoren</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They only decide whether their transformer counts.</source>
      <translation>Sie bestimmen nur, ob der Transformator berücksichtigt wird.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Lines with a conductance</source>
      <translation>Leitungen mit Ableitbelag</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Its losses are left out.</source>
      <translation>Die Ableitverluste werden vernachlässigt.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Voltage-dependent loads</source>
      <translation>Spannungsabhängige Lasten</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They became constant loads.</source>
      <translation>Sie wurden zu Lasten mit konstanter Leistung.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Unbalanced loads and generators</source>
      <translation>Unsymmetrische Lasten und Erzeuger</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Their three phases are summed.</source>
      <translation>Die Leistungen der drei Phasen wurden addiert.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Generators with reactive power or voltage control</source>
      <translation>Erzeuger mit Blindleistung oder Spannungsregelung</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Only their active power is kept.</source>
      <translation>Nur ihre Wirkleistung wird übernommen.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Capacitors, reactors and other compensators</source>
      <translation>Kondensatoren, Drosseln und andere Kompensationsanlagen</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Storage units</source>
      <translation>Speicher</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Ward equivalents</source>
      <translation>Ward-Ersatznetze</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>DC lines and converters</source>
      <translation>Gleichstromleitungen und Umrichter</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Series impedances</source>
      <translation>Längsimpedanzen</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Transformers within this level</source>
      <translation>Transformatoren innerhalb dieser Ebene</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Switches with an impedance</source>
      <translation>Schalter mit Impedanz</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Lines, switches and impedances to another voltage level</source>
      <translation>Leitungen, Schalter und Impedanzen zu einer anderen Spannungsebene</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Transformers to a lower level that has another supply too</source>
      <translation>Transformatoren zu einer unterlagerten Ebene, die auch anderweitig gespeist wird</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Transformers from a higher level that has no supply</source>
      <translation>Transformatoren aus einer unversorgten überlagerten Ebene</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>They are no sources. All behind them is summed into their stations.</source>
      <translation>Sie gelten nicht als Einspeisungen. Das Netz dahinter ist in der jeweiligen Station zusammengefasst.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Grids of other levels that several stations feed together</source>
      <translation>Netze anderer Ebenen, die aus mehreren Stationen gespeist werden</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Each load and generator counts for the station that is the fewest lines away.</source>
      <translation>Jede Last und jeder Erzeuger wird der Station zugerechnet, die über die wenigsten Leitungen erreichbar ist.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Elements of the table {table} that refer to nothing in the file</source>
      <translation>Elemente der Tabelle {table}, deren Verweis in der Datei ins Leere geht</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>CGMES objects of the class {name}</source>
      <translation>CGMES-Objekte der Klasse {name}</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Lines without a length in the CGMES model</source>
      <translation>Leitungen ohne Länge im CGMES-Modell</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>Each counts as 1 km with its whole impedance, which falsifies its failure rate.</source>
      <translation>Jede wird mit 1 km Länge und ihrer gesamten Impedanz angesetzt; das verfälscht ihre Ausfallhäufigkeit.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/omissions.py" />
      <source>{what}: {count}. {treatment}</source>
      <translation>{what}: {count}. {treatment}</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/pandapower_json.py" />
      <source>The file {file} has no table of buses, or is from a pandapower before version 2. Open it in a current pandapower, and save it with to_json.</source>
      <translation>Die Datei {file} hat keine Knotentabelle oder stammt aus einem pandapower vor Version 2. Öffnen Sie sie in einem aktuellen pandapower und speichern Sie sie mit to_json.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/pandapower_json.py" />
      <source>The file {file} is damaged or incomplete ({reason}). Copy or export it again.</source>
      <translation>Die Datei {file} ist beschädigt oder unvollständig ({reason}). Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/pandapower_json.py" />
      <source>The file {file} is neither pandapower's JSON nor CGMES. From pandapower, save the grid with to_json, unencrypted; from another program, export it as CGMES.</source>
      <translation>Die Datei {file} ist weder JSON aus pandapower noch CGMES. Speichern Sie das Netz in pandapower unverschlüsselt mit to_json; aus einem anderen Programm exportieren Sie es als CGMES.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/pandapower_json.py" />
      <source>table {table}</source>
      <translation>Tabelle {table}</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/placing.py" />
      <source>The file has no coordinates for this level, so the layers are a schematic drawing without a CRS. Lengths come from the file, so outages, reliability and load flow hold; flood maps and other hazards cannot be used.</source>
      <translation>Die Datei hat für diese Ebene keine Koordinaten, daher sind die Layer ein Schemaplan ohne KBS. Die Längen stammen aus der Datei, sodass Ausfälle, Zuverlässigkeit und Lastfluss stimmen; eine Verschneidung mit Gefahrenkarten ist nicht möglich.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/placing.py" />
      <source>The file names no CRS. Read as degrees, its coordinates fit the lines' lengths, so WGS 84 was taken: the grid lies at longitude {lon} and latitude {lat}. If that is wrong, choose the CRS.</source>
      <translation>Die Datei nennt kein KBS. Als Grad gelesen passen ihre Koordinaten zu den Leitungslängen, daher wurde WGS 84 angenommen: Das Netz liegt bei Längengrad {lon} und Breitengrad {lat}. Ist das falsch, wählen Sie das KBS.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/placing.py" />
      <source>The file names no CRS, so the layers have none. Their coordinates lie around x = {x} and y = {y}. To use them with maps, choose the CRS.</source>
      <translation>Die Datei nennt kein KBS, daher haben die Layer keines. Ihre Koordinaten liegen bei x = {x} und y = {y}. Um sie mit Karten zu verwenden, wählen Sie das KBS.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/placing.py" />
      <source>The file names no CRS, and its coordinates fit the lines' lengths neither as degrees nor as metres. They were taken for a diagram, and scaled to roughly metres. If they are true places, choose the CRS.</source>
      <translation>Die Datei nennt kein KBS, und ihre Koordinaten passen weder als Grad noch als Meter zu den Leitungslängen. Sie wurden als Schemaplan gelesen und ungefähr auf Meter skaliert. Sind es echte Lagekoordinaten, wählen Sie das KBS.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/placing.py" />
      <source>The coordinates, around x = {x} and y = {y}, cannot be in {crs}. Choose their true CRS.</source>
      <translation>Die Koordinaten bei x = {x} und y = {y} können nicht in {crs} liegen. Wählen Sie ihr tatsächliches KBS.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/placing.py" />
      <source>The coordinates are in {crs}.</source>
      <translation>Die Koordinaten liegen in {crs} vor.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/placing.py" />
      <source>In {crs}, the lines are drawn {factor} times as long as the file says. Check the CRS, and that the file's lengths are kilometres.</source>
      <translation>In {crs} sind die Leitungen {factor}-mal so lang gezeichnet, wie die Datei angibt. Prüfen Sie das KBS und ob die Längen der Datei Kilometer sind.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>voltage of the external grid</source>
      <translation>Spannung des überlagerten Netzes</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>voltage from the file's results</source>
      <translation>Spannung aus den Ergebnissen der Datei</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>set point of the tap controller</source>
      <translation>Sollwert des Stufenreglers</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>voltage calculated without generation</source>
      <translation>Spannung ohne Erzeugung berechnet</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>voltage at no load</source>
      <translation>Leerlaufspannung</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>voltage unknown</source>
      <translation>Spannung unbekannt</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>Nothing feeds the level of {voltage} kV: it has no external grid, and no transformer that leads to one through closed switches. Add or switch on the infeed, or choose another voltage level.</source>
      <translation>Die {voltage}-kV-Ebene wird nicht gespeist: Sie hat weder eine Netzeinspeisung noch einen Transformator, der über geschlossene Schalter mit einer verbunden ist. Ergänzen Sie die Einspeisung, schalten Sie sie ein oder wählen Sie eine andere Spannungsebene.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>The file has no results, and the sources' voltages could not be calculated.</source>
      <translation>Die Datei enthält keine Ergebnisse, und die Spannungen der Einspeisungen ließen sich nicht berechnen.</translation>
    </message>
    <message>
      <location filename="../core/grid/exchange/sources.py" />
      <source>The sources' vm_pu: {origins}.</source>
      <translation>vm_pu der Einspeisungen: {origins}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/exchange/sources.py" />
      <source>The voltage of {spelled} sources under load is unknown, so a load flow may come out too favourable. Enter the voltage that the busbars really have in vm_pu.</source>
      <comment>plural</comment>
      <extracomment>The voltage of one source under load is unknown, so a load flow may come out too favourable. Enter the voltage that the busbars really have in vm_pu.</extracomment>
      <translation>
        <numerusform>Bei einer Einspeisung ist die Spannung unter Last unbekannt; der Lastfluss kann daher zu günstig ausfallen. Tragen Sie in vm_pu die tatsächliche Sammelschienenspannung ein.</numerusform>
        <numerusform>Bei {spelled} Einspeisungen ist die Spannung unter Last unbekannt; der Lastfluss kann daher zu günstig ausfallen. Tragen Sie in vm_pu die tatsächliche Sammelschienenspannung ein.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Line type field</source>
      <translation>Attribut für den Leitungstyp</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Line voltage field (kV)</source>
      <translation>Attribut für die Leitungsspannung (kV)</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Station type field</source>
      <translation>Attribut für die Bauart</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Station voltage field (kV)</source>
      <translation>Attribut für die Stationsspannung (kV)</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Number of bays field</source>
      <translation>Attribut für die Zahl der Schaltfelder</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Number of transformers field</source>
      <translation>Attribut für die Zahl der Transformatoren</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Station key field</source>
      <translation>Attribut für die Stationskennung</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Duration field (h)</source>
      <translation>Attribut für die Aus-Dauer (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Kind of event field</source>
      <translation>Attribut für die Ereignisart</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Component field</source>
      <translation>Attribut für das Betriebsmittel</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Incident field</source>
      <translation>Attribut für die Störungsnummer</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Rate, lower 95 % limit</source>
      <translation>Rate, untere 95-%-Grenze</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Rate, upper 95 % limit</source>
      <translation>Rate, obere 95-%-Grenze</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Repair time (h)</source>
      <translation>Reparaturdauer (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Quality</source>
      <translation>Datengüte</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Faults per km and year</source>
      <translation>Störungen je km und Jahr</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Switchgear faults a year</source>
      <translation>Schaltanlagenstörungen je Jahr</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Transformer faults a year</source>
      <translation>Transformatorstörungen je Jahr</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Transformer repair time (h)</source>
      <translation>Reparaturdauer des Transformators (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Out of service (h a year)</source>
      <translation>Nichtverfügbarkeit (h je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Source row</source>
      <translation>Zeile der Datenquelle</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Voltage (kV)</source>
      <translation>Spannung (kV)</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Component</source>
      <translation>Betriebsmittel</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Kind of event</source>
      <translation>Ereignisart</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Kilometre-years or unit-years</source>
      <translation>Kilometerjahre oder Stückjahre</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Rate per km or unit</source>
      <translation>Rate je km oder Stück</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Repair time, lower 95 % limit</source>
      <translation>Reparaturdauer, untere 95-%-Grenze</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Repair time, upper 95 % limit</source>
      <translation>Reparaturdauer, obere 95-%-Grenze</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Ratio to the VDN</source>
      <translation>Verhältnis zum VDN-Wert</translation>
    </message>
    <message>
      <location filename="../core/grid/failure_fields.py" />
      <source>Recorded faults</source>
      <translation>Erfasste Störungen</translation>
    </message>
    <message>
      <location filename="../core/grid/fault_records.py" />
      <source>Its line is out of service.</source>
      <translation>Die zugehörige Leitung ist außer Betrieb.</translation>
    </message>
    <message>
      <location filename="../core/grid/fault_records.py" />
      <source>An earlier record is of the same incident.</source>
      <translation>Ein früherer Eintrag gehört zur selben Störung.</translation>
    </message>
    <message>
      <location filename="../core/grid/fault_records.py" />
      <source>Records with an unknown label in {field} were counted as ordinary faults: {labels}.</source>
      <translation>Einträge mit unbekannter Angabe in {field} wurden als gewöhnliche Störungen gezählt: {labels}.</translation>
    </message>
    <message>
      <location filename="../core/grid/fault_records.py" />
      <source>No line or station is within reach.</source>
      <translation>Im Suchabstand liegt keine Leitung und keine Station.</translation>
    </message>
    <message>
      <location filename="../core/grid/fault_records.py" />
      <source>No line or station has this id.</source>
      <translation>Keine Leitung oder Station hat diese Kennung.</translation>
    </message>
    <message>
      <location filename="../core/grid/fault_records.py" />
      <source>A line and a station both have this id. Give the component.</source>
      <translation>Diese Kennung gehört sowohl zu einer Leitung als auch zu einer Station. Geben Sie das Betriebsmittel an.</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Line id field</source>
      <translation>Attribut für die Leitungskennung</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Length field (km)</source>
      <translation>Attribut für die Länge (km)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Line failure rate field</source>
      <translation>Attribut für die Ausfallrate der Leitung</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Line repair time field (h)</source>
      <translation>Attribut für die Reparaturdauer der Leitung (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Line's first node field</source>
      <translation>Attribut für den Anfangsknoten</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Line's last node field</source>
      <translation>Attribut für den Endknoten</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>In service field</source>
      <translation>Attribut für „in Betrieb“</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Parallel circuits field</source>
      <translation>Attribut für die Zahl paralleler Systeme</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Source node field</source>
      <translation>Attribut für den Knoten der Einspeisung</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Source voltage field (kV)</source>
      <translation>Attribut für die Spannung der Einspeisung (kV)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Switch kind field</source>
      <translation>Attribut für die Schalterart</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Normally open field</source>
      <translation>Attribut für „normal offen“</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Normally closed field</source>
      <translation>Attribut für „normal geschlossen“</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Remote control field</source>
      <translation>Attribut für die Fernsteuerung</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Field with the switch's line</source>
      <translation>Attribut für die Leitung des Schalters</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Field with the switch's node</source>
      <translation>Attribut für den Knoten des Schalters</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Coupler's first node field</source>
      <translation>Attribut für den ersten Knoten der Kupplung</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Coupler's second node field</source>
      <translation>Attribut für den zweiten Knoten der Kupplung</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Switching time field (min)</source>
      <translation>Attribut für die Umschaltzeit (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Cost field (€)</source>
      <translation>Attribut für die Kosten (€)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Station node field</source>
      <translation>Attribut für den Knoten der Station</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Customers field</source>
      <translation>Attribut für die Kundenzahl</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Load field (kW)</source>
      <translation>Attribut für die Last (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Peak load field (kW)</source>
      <translation>Attribut für die Höchstlast (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Transformer rating field (kVA)</source>
      <translation>Attribut für die Trafoleistung (kVA)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Switchgear failure rate field</source>
      <translation>Attribut für die Ausfallrate der Schaltanlage</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Switchgear repair time field (h)</source>
      <translation>Attribut für die Reparaturdauer der Schaltanlage (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Transformer failure rate field</source>
      <translation>Attribut für die Ausfallrate des Trafos</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Transformer repair time field (h)</source>
      <translation>Attribut für die Reparaturdauer des Trafos (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Outage duration field (h)</source>
      <translation>Attribut für die Ausfalldauer (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Value of lost load field (€/MWh)</source>
      <translation>Attribut für die Ausfallkosten (€/MWh)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Feeder</source>
      <translation>Abgang</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Problem</source>
      <translation>Datenfehler</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Feature</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Switch</source>
      <translation>Schalter</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>In station</source>
      <translation>In Station</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>On line</source>
      <translation>Auf Leitung</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Interruptions a year</source>
      <translation>Unterbrechungen je Jahr</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Minutes a year</source>
      <translation>Nichtverfügbarkeit (min je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Energy not supplied (MWh a year)</source>
      <translation>Nicht gelieferte Energie (MWh je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Faults a year</source>
      <translation>Störungen je Jahr</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>SAIDI caused (min)</source>
      <translation>Verursachter SAIDI (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Energy loss caused (MWh a year)</source>
      <translation>Verursachte Ausfallenergie (MWh je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Load left off after switching (kW)</source>
      <translation>Nach Umschaltung unversorgte Last (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Cost (€)</source>
      <translation>Kosten (€)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Saving (€ a year)</source>
      <translation>Einsparung (€ je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Net present value (€)</source>
      <translation>Kapitalwert (€)</translation>
    </message>
    <message>
      <location filename="../core/grid/fields.py" />
      <source>Pays back in year</source>
      <translation>Amortisationsjahr</translation>
    </message>
    <message>
      <location filename="../core/grid/flow/results.py" />
      <source>The load flow of something that it feeds is unknown.</source>
      <translation>Für einen Teil des gespeisten Netzes ist der Lastfluss unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/grid/flow/results.py" />
      <source>Not checked: its feeder has a line of unknown impedance or a station of unknown load.</source>
      <translation>Nicht geprüft: Im Abgang liegt eine Leitung mit unbekannter Impedanz oder eine Station mit unbekannter Last.</translation>
    </message>
    <message>
      <location filename="../core/grid/flow/results.py" />
      <source>Its feeder lacks data, but those that are known already break the limit.</source>
      <translation>Im Abgang fehlen Daten, doch schon mit den bekannten wird der Grenzwert verletzt.</translation>
    </message>
    <message>
      <location filename="../core/grid/flow/results.py" />
      <source>The load flow has no solution for these feeders: {feeders}. Their lines cannot carry so much power at all. Check the units of the loads, the impedances and the voltage.</source>
      <translation>Für diese Abgänge hat der Lastfluss keine Lösung: {feeders}. Die Übertragungsfähigkeit ihrer Leitungen reicht nicht aus. Prüfen Sie die Einheiten der Lasten, der Impedanzen und der Spannung.</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Check of the limits</source>
      <translation>Grenzwertprüfung</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Voltage (pu)</source>
      <translation>Spannung (p.u.)</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Current (A)</source>
      <translation>Strom (A)</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Loading (%)</source>
      <translation>Auslastung (%)</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Apparent power (MVA)</source>
      <translation>Scheinleistung (MVA)</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Peak load (kW)</source>
      <translation>Höchstlast (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Lowest voltage (pu)</source>
      <translation>Niedrigste Spannung (p.u.)</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Highest voltage (pu)</source>
      <translation>Höchste Spannung (p.u.)</translation>
    </message>
    <message>
      <location filename="../core/grid/flow_fields.py" />
      <source>Highest loading (%)</source>
      <translation>Höchste Auslastung (%)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Node</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>From node</source>
      <translation>Anfangsknoten</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>To node</source>
      <translation>Endknoten</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Line id</source>
      <translation>Leitungskennung</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Id in the CGMES model</source>
      <translation>Kennung im CGMES-Modell</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Load (kW)</source>
      <translation>Last (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Reactive load (kvar)</source>
      <translation>Blindleistung der Last (kvar)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Generation (kW)</source>
      <translation>Erzeugung (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Transformer rating (kVA)</source>
      <translation>Transformatorleistung (kVA)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Cable or overhead line</source>
      <translation>Kabel oder Freileitung</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Type code</source>
      <translation>Typbezeichnung</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Length (km)</source>
      <translation>Länge (km)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Resistance (Ω/km)</source>
      <translation>Widerstandsbelag (Ω/km)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Reactance (Ω/km)</source>
      <translation>Reaktanzbelag (Ω/km)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Capacitance (nF/km)</source>
      <translation>Kapazitätsbelag (nF/km)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Rated current of one circuit (A)</source>
      <translation>Bemessungsstrom je System (A)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Parallel circuits</source>
      <translation>Parallele Systeme</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>In service</source>
      <translation>In Betrieb</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Busbar voltage (pu)</source>
      <translation>Sammelschienenspannung (p.u.)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Origin of the busbar voltage</source>
      <translation>Herkunft der Sammelschienenspannung</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Transformer rating (MVA)</source>
      <translation>Transformatorleistung (MVA)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Normally open</source>
      <translation>Normal offen</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Kind of element</source>
      <translation>Elementart</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>In the file</source>
      <translation>In der Datei</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Number of elements</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Power (kW)</source>
      <translation>Leistung (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>Reactive power (kvar)</source>
      <translation>Blindleistung (kvar)</translation>
    </message>
    <message>
      <location filename="../core/grid/import_fields.py" />
      <source>What became of them</source>
      <translation>Behandlung</translation>
    </message>
    <message>
      <location filename="../core/grid/inventory.py" />
      <source>Give lines, stations or both.</source>
      <translation>Geben Sie Leitungen, Stationen oder beides an.</translation>
    </message>
    <message>
      <location filename="../core/grid/inventory.py" />
      <source>No line has a known type. Choose the type field, or set “Lines without a type”.</source>
      <translation>Keine Leitung hat einen bekannten Typ. Wählen Sie das Attribut für den Leitungstyp oder stellen Sie „Leitungen ohne Typ“ ein.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>Every line is out of service. Check the field that says so.</source>
      <translation>Alle Leitungen sind außer Betrieb. Prüfen Sie das Attribut für den Betriebsstatus.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>No line in service has {kv} kV. Choose one of these voltage levels: {levels}.</source>
      <translation>Keine Leitung in Betrieb hat {kv} kV. Wählen Sie eine dieser Spannungsebenen: {levels}.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>Only low-voltage lines have a voltage, so the level to study is unknown and they were not left out. Set “Voltage level to study”.</source>
      <translation>Nur bei den Niederspannungsleitungen ist eine Spannung angegeben. Die zu untersuchende Ebene ist daher unbekannt, und diese Leitungen wurden mitgerechnet. Geben Sie „Untersuchte Spannungsebene“ an.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>The sources feed several voltage levels: {levels}. One is studied at a time, here {kv} kV. For another, set “Voltage level to study”.</source>
      <translation>Die Einspeisungen speisen mehrere Spannungsebenen: {levels}. Untersucht wird jeweils eine, hier {kv} kV. Eine andere wählen Sie unter „Untersuchte Spannungsebene“.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>No source has {kv} kV, but {levels}. They were taken to feed the lines of {kv} kV that end at them.</source>
      <translation>Die Einspeisungen haben {levels}, keine hat {kv} kV. Es wurde angenommen, dass sie die {kv}-kV-Leitungen speisen, die an ihnen enden.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>Its voltage differs, but both its ends lie on the level of {kv} kV, so it was taken to be of that level.</source>
      <translation>Die Spannung der Leitung weicht ab, aber beide Enden liegen in der {kv}-kV-Ebene. Sie wurde deshalb dieser Ebene zugerechnet.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/levels.py" />
      <source>{Spelled} lines of {levels} have both ends on the level of {kv} kV, and were taken to be of that level. If that is wrong, set “Voltage level to study”.</source>
      <comment>plural</comment>
      <extracomment>One line of {levels} has both ends on the level of {kv} kV, and was taken to be of that level. If that is wrong, set “Voltage level to study”.</extracomment>
      <translation>
        <numerusform>Eine Leitung mit {levels} endet beidseitig in der {kv}-kV-Ebene und wird ihr zugerechnet. Trifft das nicht zu, geben Sie „Untersuchte Spannungsebene“ an.</numerusform>
        <numerusform>{Spelled} Leitungen mit {levels} enden beidseitig in der {kv}-kV-Ebene und werden ihr zugerechnet. Trifft das nicht zu, geben Sie „Untersuchte Spannungsebene“ an.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>A line that is left out lies here too, but the switch was put on the one that is studied. Give it its line's id.</source>
      <translation>Hier verläuft auch eine nicht berücksichtigte Leitung; der Schalter wurde der untersuchten zugeordnet. Tragen Sie beim Schalter die Kennung seiner Leitung ein.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>Out of service, so left out.</source>
      <translation>Außer Betrieb und daher nicht berücksichtigt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/levels.py" />
      <source>{Spelled} lines are out of service, and left out.</source>
      <comment>plural</comment>
      <extracomment>One line is out of service, and left out.</extracomment>
      <translation>
        <numerusform>Eine Leitung ist außer Betrieb und bleibt unberücksichtigt.</numerusform>
        <numerusform>{Spelled} Leitungen sind außer Betrieb und bleiben unberücksichtigt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>Not of the voltage level of {kv} kV, so left out.</source>
      <translation>Gehört nicht zur {kv}-kV-Ebene und bleibt unberücksichtigt.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>The voltage is unknown, and was taken to be {kv} kV.</source>
      <translation>Die Spannung ist unbekannt; angenommen wurden {kv} kV.</translation>
    </message>
    <message>
      <location filename="../core/grid/levels.py" />
      <source>The level of {kv} kV is studied. Left out for belonging to others ({levels}): lines {lines}, stations {stations}, sources {sources}.</source>
      <translation>Untersucht wird die {kv}-kV-Ebene. Nicht berücksichtigt, weil zu anderen Ebenen ({levels}) gehörig: Leitungen {lines}, Stationen {stations}, Einspeisungen {sources}.</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Back-feeding within the limits</source>
      <translation>Wiederversorgung innerhalb der Grenzwerte</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Kind of limit</source>
      <translation>Art des Grenzwerts</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Limit reached at</source>
      <translation>Ort des Engpasses</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Minutes a year due to the limits</source>
      <translation>Nichtverfügbarkeit durch Engpässe (min je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Energy lost to the limits (MWh a year)</source>
      <translation>Ausfallenergie durch Engpässe (MWh je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Lowest voltage when fed back (pu)</source>
      <translation>Niedrigste Spannung nach Umschaltung (p.u.)</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Highest loading when fed back (%)</source>
      <translation>Höchste Auslastung nach Umschaltung (%)</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Time due to the limits (h)</source>
      <translation>Ausfalldauer durch Engpässe (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/limit_fields.py" />
      <source>Energy lost to the limits (MWh)</source>
      <translation>Ausfallenergie durch Engpässe (MWh)</translation>
    </message>
    <message>
      <location filename="../core/grid/line_constants.py" />
      <source>Field {field} was read as the value of the whole line, since its unit is not per km. If it is per km, put “({unit})” in its heading.</source>
      <translation>Das Attribut {field} wurde als Wert der ganzen Leitung gelesen, da seine Einheit nicht auf km bezogen ist. Ist es ein Belag, schreiben Sie „({unit})“ in seine Überschrift.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/line_constants.py" />
      <source>{Spelled} lines of {layer} take electrical data from the table of standard types. Its ratings hold for a single circuit under standard conditions.</source>
      <comment>plural</comment>
      <extracomment>One line of {layer} takes electrical data from the table of standard types. Its ratings hold for a single circuit under standard conditions.</extracomment>
      <translation>
        <numerusform>Für eine Leitung in {layer} stammen die elektrischen Daten aus der Tabelle der Standardtypen. Deren Bemessungsströme gelten für ein einzelnes System unter Normbedingungen.</numerusform>
        <numerusform>Für {spelled} Leitungen in {layer} stammen die elektrischen Daten aus der Tabelle der Standardtypen. Deren Bemessungsströme gelten für ein einzelnes System unter Normbedingungen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/line_constants.py" />
      <source>{field}: {value} is no standard type for {voltage} kV.</source>
      <translation>{field}: {value} ist kein Standardtyp für {voltage} kV.</translation>
    </message>
    <message>
      <location filename="../core/grid/line_constants.py" />
      <source>Field {field} has types whose electrical data at {voltage} kV are not known: {unknown}. Known are XLPE cables and steel-cored conductors for 10 and 20 kV, such as {examples}.</source>
      <translation>Das Attribut {field} enthält Typen, deren elektrische Daten bei {voltage} kV nicht bekannt sind: {unknown}. Bekannt sind VPE-Kabel und Al/St-Seile für 10 und 20 kV, z. B. {examples}.</translation>
    </message>
    <message>
      <location filename="../core/grid/loads.py" />
      <source>The rating is unknown, so the load stands in.</source>
      <translation>Die Bemessungsleistung ist unbekannt; ersatzweise gilt die Last.</translation>
    </message>
    <message>
      <location filename="../core/grid/loads.py" />
      <source>There is no field of customers, so each station counts as one customer.</source>
      <translation>Es gibt kein Attribut mit Kundenzahlen, daher zählt jede Station als ein Kunde.</translation>
    </message>
    <message>
      <location filename="../core/grid/loads.py" />
      <source>The number of customers is unknown, and counts as 1.</source>
      <translation>Die Kundenzahl ist unbekannt und wird mit 1 angesetzt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/loads.py" />
      <source>{Spelled} stations each count as one customer, for want of a number.</source>
      <comment>plural</comment>
      <extracomment>One station counts as one customer, for want of a number.</extracomment>
      <translation>
        <numerusform>Bei einer Station fehlt die Kundenzahl; sie zählt als ein Kunde.</numerusform>
        <numerusform>Bei {spelled} Stationen fehlt die Kundenzahl; jede zählt als ein Kunde.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/loads.py" />
      <source>There is no field of loads, so power and energy are left empty.</source>
      <translation>Es gibt kein Attribut mit Lasten, daher bleiben Leistung und Energie leer.</translation>
    </message>
    <message>
      <location filename="../core/grid/loads.py" />
      <source>The load is unknown.</source>
      <translation>Die Last ist unbekannt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/grid/loads.py" />
      <source>The load of {spelled} stations is unknown, so the totals of power and energy lack it.</source>
      <comment>plural</comment>
      <extracomment>The load of one station is unknown, so the totals of power and energy lack it.</extracomment>
      <translation>
        <numerusform>Bei einer Station ist die Last unbekannt; sie fehlt in den Summen von Leistung und Energie.</numerusform>
        <numerusform>Bei {spelled} Stationen ist die Last unbekannt; sie fehlt in den Summen von Leistung und Energie.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/grid/loads.py" />
      <source>Most loads in {field} are above {limit} kW, which is much for a secondary substation. If they are watts or yearly kWh, convert them.</source>
      <translation>Die meisten Lasten in {field} liegen über {limit} kW; das ist für eine Ortsnetzstation ungewöhnlich hoch. Sind die Werte in Watt oder in kWh je Jahr angegeben, rechnen Sie sie um.</translation>
    </message>
    <message>
      <location filename="../core/grid/loads.py" />
      <source>All loads in {field} are below 1 kW. If they are megawatts, put “(MW)” in its heading.</source>
      <translation>Alle Lasten in {field} liegen unter 1 kW. Falls es Megawatt sind, schreiben Sie „(MW)“ in die Überschrift.</translation>
    </message>
    <message>
      <location filename="../core/grid/loads.py" />
      <source>Layer {layer} has no loads, so no saving can be worked out. Choose the load field.</source>
      <translation>Der Layer {layer} enthält keine Lasten, daher lässt sich keine Einsparung berechnen. Wählen Sie das Attribut für die Last.</translation>
    </message>
    <message>
      <location filename="../core/grid/model.py" />
      <source>Assumed: a manual disconnector in each station bay that has no switch.</source>
      <translation>Annahme: Jedes Schaltfeld ohne eingetragenen Schalter hat einen handbetätigten Trennschalter.</translation>
    </message>
    <message>
      <location filename="../core/grid/model.py" />
      <source>assumed</source>
      <translation>angenommen</translation>
    </message>
    <message>
      <location filename="../core/grid/model.py" />
      <source>The switch layer has no closed switch, so no fault can be isolated. If the stations have disconnectors, set “Assume disconnectors in station bays” to “Always”.</source>
      <translation>Der Schalterlayer enthält keinen geschlossenen Schalter, daher lässt sich kein Fehler freischalten. Haben die Stationen Trennschalter, setzen Sie „Trennschalter in den Schaltfeldern annehmen“ auf „Immer“.</translation>
    </message>
    <message>
      <location filename="../core/grid/model.py" />
      <source>The grid has problems, which can falsify the results: {problems}. The layer “Grid problems” shows where.</source>
      <translation>Die Netzdaten enthalten Fehler, die die Ergebnisse verfälschen können: {problems}. Der Layer „Fehler in den Netzdaten“ zeigt die Stellen.</translation>
    </message>
    <message>
      <location filename="../core/grid/model.py" />
      <source>The sources {layer} have a feature at every station, so they seem to be the stations themselves. As sources, choose the primary substations only.</source>
      <translation>Der als Einspeisungen gewählte Layer {layer} hat an jeder Station ein Objekt; offenbar sind es die Stationen selbst. Wählen Sie als Einspeisungen nur die Umspannwerke.</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>State</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Cause</source>
      <translation>Ursache</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Time without power (h)</source>
      <translation>Unterbrechungsdauer (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Energy lost (MWh)</source>
      <translation>Nicht gelieferte Energie (MWh)</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Customers regained if protected</source>
      <translation>Bei Schutz der Station weiter versorgte Kunden</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Customers lost if it alone fails</source>
      <translation>Betroffene Kunden bei Einzelausfall</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Load lost if it alone fails (kW)</source>
      <translation>Betroffene Last bei Einzelausfall (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Dead length (km)</source>
      <translation>Spannungslose Länge (km)</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>After (min)</source>
      <translation>Zeitpunkt (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Action</source>
      <translation>Schalthandlung</translation>
    </message>
    <message>
      <location filename="../core/grid/outage_fields.py" />
      <source>Then carries at peak (kW)</source>
      <translation>Übernommene Höchstlast (kW)</translation>
    </message>
    <message>
      <location filename="../core/grid/own_rates.py" />
      <source>An earlier row is for the same class.</source>
      <translation>Eine frühere Zeile gilt für dieselbe Klasse.</translation>
    </message>
    <message>
      <location filename="../core/grid/own_rates.py" />
      <source>row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <location filename="../core/grid/own_rates.py" />
      <source>{field} must be one of: {known}.</source>
      <translation>{field} muss einer dieser Werte sein: {known}.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>no supply</source>
      <translation>unversorgt</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>closed ring</source>
      <translation>geschlossener Ring</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>not on a line</source>
      <translation>nicht auf einer Leitung</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>ambiguous switch</source>
      <translation>mehrdeutiger Schalter</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>loose end</source>
      <translation>offenes Leitungsende</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>unusable value or geometry</source>
      <translation>Wert oder Geometrie unbrauchbar</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>ids and drawing disagree</source>
      <translation>Kennungen und Geometrie widersprechen sich</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No geometry, so it was drawn straight between its nodes.</source>
      <translation>Ohne Geometrie; die Leitung wurde als Gerade zwischen ihren Knoten gezeichnet.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No power in the normal state.</source>
      <translation>Im Normalschaltzustand spannungslos.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No station is connected to a source. Check the layers' CRS, the open switches and the snapping tolerance (SNAP). {example}</source>
      <translation>Keine Station ist mit einer Einspeisung verbunden. Prüfen Sie das KBS der Layer, die offenen Schalter und die Fangtoleranz (SNAP). {example}</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>Not on any line, so left out.</source>
      <translation>Liegt auf keiner Leitung und bleibt unberücksichtigt.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No line in service has its node {node}, so left out.</source>
      <translation>An ihrem Knoten {node} endet keine Leitung, die in Betrieb ist; sie bleibt unberücksichtigt.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No usable geometry, so left out.</source>
      <translation>Ohne brauchbare Geometrie und daher nicht berücksichtigt.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No supply in the normal state, so left out. Look for a gap or an open switch.</source>
      <translation>Im Normalschaltzustand unversorgt und daher nicht berücksichtigt. Suchen Sie nach einer Lücke oder einem offenen Schalter.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>The feeder has a closed ring, so a fault trips all its ends.</source>
      <translation>Der Abgang enthält einen geschlossenen Ring; bei einem Fehler löst der Schutz daher an allen Enden aus.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>Part of a closed ring. If the ring is run open, add its open switch.</source>
      <translation>Teil eines geschlossenen Rings. Wird der Ring offen betrieben, ergänzen Sie seine Trennstelle.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>On it, lines {metres} m apart were joined. If these are separate sleeves, lower the snapping tolerance (SNAP).</source>
      <translation>In diesem Ring wurden Leitungen mit {metres} m Abstand verbunden. Sind das getrennte Muffen, verringern Sie die Fangtoleranz (SNAP).</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>It could be on several lines, so it was left out. Move it a little way along its line, or give it the line's id.</source>
      <translation>Der Schalter lässt sich keiner Leitung eindeutig zuordnen und bleibt unberücksichtigt. Verschieben Sie ihn ein Stück entlang seiner Leitung oder tragen Sie deren Kennung ein.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>Line {line} does not end at node {node}, so the switch was put where it is drawn.</source>
      <translation>Die Leitung {line} endet nicht am Knoten {node}; der Schalter wurde dort eingesetzt, wo er gezeichnet ist.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No line {line} ends at node {node}, so the switch was left out.</source>
      <translation>Keine Leitung {line} endet am Knoten {node}; der Schalter bleibt unberücksichtigt.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No line {line} is near it, so it was left out.</source>
      <translation>In der Nähe liegt keine Leitung {line}; der Schalter bleibt unberücksichtigt.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>Both ends of its line snap to the same place, so it has no effect. Lower the snapping tolerance.</source>
      <translation>Beide Enden der Leitung werden auf denselben Punkt gefangen; der Schalter ist daher wirkungslos. Verringern Sie die Fangtoleranz.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>The coupler names the same node twice, so it has no effect.</source>
      <translation>Bei der Kupplung ist zweimal derselbe Knoten eingetragen; sie ist daher wirkungslos.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>The line ends without a station or another line.</source>
      <translation>Die Leitung endet weder an einer Station noch an einer anderen Leitung.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>No station and no other line in service has node {node}.</source>
      <translation>Am Knoten {node} liegt weder eine Station noch eine andere Leitung, die in Betrieb ist.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>The line has neither a geometry nor a length.</source>
      <translation>Die Leitung hat weder eine Geometrie noch eine Länge.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>Several nodes or lines with ids lie here, and a line or station without an id was joined to just one of them. Give it the id of its node.</source>
      <translation>Hier liegen mehrere Knoten oder Leitungen mit Kennungen, und eine Leitung oder Station ohne Kennung wurde nur an einer Stelle angeschlossen. Tragen Sie die Kennung ihres Knotens ein.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>It is drawn to end {metres} m from its node {node}, and was joined to it all the same. Check the id.</source>
      <translation>Die Leitung endet in der Karte {metres} m von ihrem Knoten {node} entfernt und wurde dennoch mit ihm verbunden. Prüfen Sie die Kennung.</translation>
    </message>
    <message>
      <location filename="../core/grid/problems.py" />
      <source>The nearest line is {metres} m away.</source>
      <translation>Die nächste Leitung ist {metres} m entfernt.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>The layer's own repair time was kept.</source>
      <translation>Die Reparaturdauer des Layers wurde beibehalten.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>{kind}: no figure. With this neutral earthing, the VDN has only {voltages} kV. Choose another earthing, or allow the nearest voltage.</source>
      <translation>{kind}: kein Wert. Für diese Sternpunktbehandlung nennt der VDN nur Werte für {voltages} kV. Wählen Sie eine andere Sternpunktbehandlung, oder lassen Sie die nächstliegende Spannung zu.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>{kind}: {source} has no usable figure.</source>
      <translation>{kind}: {source} nennt keinen verwendbaren Wert.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>{kind}: the rate rests on a small sample.</source>
      <translation>{kind}: Die Rate beruht auf einer kleinen Stichprobe.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>{kind}: the figure of the nearest voltage was used.</source>
      <translation>{kind}: Der Wert der nächstliegenden Spannung wurde verwendet.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>{kind}: the source's figures contradict each other.</source>
      <translation>{kind}: Die Zahlen der Quelle widersprechen einander.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>{kind}: the type has no sound figure, so that of all types was used.</source>
      <translation>{kind}: Für den Typ gibt es keinen belastbaren Wert; verwendet wurde der Wert über alle Typen.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>{kind}: your table has no figure, so the published one was used.</source>
      <translation>{kind}: Ihre Tabelle enthält keinen Wert; verwendet wurde der veröffentlichte.</translation>
    </message>
    <message>
      <location filename="../core/grid/rating.py" />
      <source>No repair time for: {component}. The VDN has none for medium voltage, so give your own in the parameters; “Supply reliability” needs it.</source>
      <translation>Keine Reparaturdauer für: {component}. Der VDN nennt für die Mittelspannung keine; geben Sie daher eigene Werte in den Parametern an. Für „Versorgungszuverlässigkeit“ sind sie nötig.</translation>
    </message>
    <message>
      <location filename="../core/grid/reading.py" />
      <source>It names the same node twice, so it was joined where it is drawn.</source>
      <translation>Bei der Leitung ist zweimal derselbe Knoten eingetragen; sie wurde daher nach ihrer Geometrie angeschlossen.</translation>
    </message>
    <message>
      <location filename="../core/grid/reading.py" />
      <source>not a number of circuits</source>
      <translation>keine Anzahl von Systemen</translation>
    </message>
    <message>
      <location filename="../core/grid/reading.py" />
      <source>Field {field} of {layer} is given for both nodes. Choose one for each.</source>
      <translation>Das Attribut {field} von {layer} ist für beide Knoten angegeben. Wählen Sie für jeden ein eigenes.</translation>
    </message>
    <message>
      <location filename="../core/grid/reading.py" />
      <source>Layer {layer} has {field}, but no field for the other node, so its node ids were not used. Choose that field, or name it {name}.</source>
      <translation>Der Layer {layer} hat {field}, aber kein Attribut für den anderen Knoten; seine Knotenkennungen wurden daher nicht verwendet. Wählen Sie dieses Attribut, oder nennen Sie es {name}.</translation>
    </message>
    <message>
      <location filename="../core/grid/reading.py" />
      <source>The lengths in {field} look like metres, not kilometres. End the field's name in “_m”, or leave the length field empty to measure the lines.</source>
      <translation>Die Längen in {field} sind offenbar in Metern statt in Kilometern angegeben. Hängen Sie „_m“ an den Attributnamen an oder wählen Sie kein Attribut; dann werden die Leitungen in der Karte gemessen.</translation>
    </message>
    <message>
      <location filename="../core/grid/reading.py" />
      <source>The length was measured on the map.</source>
      <translation>Die Länge wurde in der Karte gemessen.</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Zone field</source>
      <translation>Attribut für das Gebiet</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Mean duration (min)</source>
      <translation>Mittlere Dauer (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Part of SAIFI</source>
      <translation>Beitrag zum SAIFI</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Part of SAIDI (min)</source>
      <translation>Beitrag zum SAIDI (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Part of ASIDI (min)</source>
      <translation>Beitrag zum ASIDI (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Rank by part of SAIDI</source>
      <translation>Rang nach Beitrag zum SAIDI</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Share of the limit</source>
      <translation>Ausschöpfung des Grenzwerts</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Zollenkopf criterion</source>
      <translation>Zollenkopf-Kriterium</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>(N-1) criterion</source>
      <translation>(N-1)-Kriterium</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Worst line</source>
      <translation>Ungünstigste Leitung</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Leaves too much load off</source>
      <translation>Unversorgte Last über dem Grenzwert</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Level</source>
      <translation>Ebene</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Customers</source>
      <translation>Kunden</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>SAIFI (a year)</source>
      <translation>SAIFI (je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>SAIDI (min a year)</source>
      <translation>SAIDI (min je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>ASIDI (min a year)</source>
      <translation>ASIDI (min je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>CAIDI (min)</source>
      <translation>CAIDI (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/reliability_fields.py" />
      <source>Share of SAIDI</source>
      <translation>Anteil am SAIDI</translation>
    </message>
    <message>
      <location filename="../core/grid/remote_fields.py" />
      <source>Change (min a year)</source>
      <translation>Änderung (min je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/remote_fields.py" />
      <source>Energy saved by it alone (MWh a year)</source>
      <translation>Als Einzelmaßnahme vermiedene Ausfallenergie (MWh je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/remote_fields.py" />
      <source>Energy saved (MWh a year)</source>
      <translation>Vermiedene Ausfallenergie (MWh je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/remote_fields.py" />
      <source>SAIDI saved (min)</source>
      <translation>Senkung des SAIDI (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Snapping tolerance (m)</source>
      <translation>Fangtoleranz (m)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Reach of a station's bays (m)</source>
      <translation>Fangbereich der Schaltfelder (m)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Manual switching time (min)</source>
      <translation>Umschaltzeit vor Ort (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Remote switching time (min)</source>
      <translation>Umschaltzeit mit Fernsteuerung (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Switching time (min)</source>
      <translation>Umschaltzeit (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Loading limit (%)</source>
      <translation>Zulässige Auslastung (%)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Generation running (%)</source>
      <translation>Einspeisegrad der Erzeugung (%)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Power factor of other stations</source>
      <translation>Leistungsfaktor der übrigen Stationen</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Ignore interruptions up to (min)</source>
      <translation>Unterbrechungen zählen erst über (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Zollenkopf: energy limit (MWh a year)</source>
      <translation>Zollenkopf: zulässige Energie (MWh je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Is it in kWh?</source>
      <translation>Ist der Wert in kWh angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Zollenkopf: time limit (h a year)</source>
      <translation>Zollenkopf: zulässige Dauer (h je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Zollenkopf: warning level</source>
      <translation>Zollenkopf: Warnschwelle</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Is it the margin instead of the share of the limit?</source>
      <translation>Ist der Abstand zum Grenzwert angegeben statt seiner Ausschöpfung?</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>(N-1): tolerated interruption (h)</source>
      <translation>(N-1): zulässige Unterbrechung (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Limit of load left off (MW)</source>
      <translation>Zulässige unversorgte Last (MW)</translation>
    </message>
    <message>
      <location filename="../core/grid/settings.py" />
      <source>Is it in kW?</source>
      <translation>Ist der Wert in kW angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/topology.py" />
      <source>No line has a usable geometry. Check the layer and its CRS.</source>
      <translation>Keine Leitung hat eine brauchbare Geometrie. Prüfen Sie den Layer und sein KBS.</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it per 100 km?</source>
      <translation>Ist der Wert je 100 km angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it per 100 units, or in per cent?</source>
      <translation>Ist der Wert je 100 Stück oder in Prozent angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in MW?</source>
      <translation>Ist der Wert in MW angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in watts?</source>
      <translation>Ist der Wert in Watt angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Failure rate (per km and year)</source>
      <translation>Ausfallrate (je km und Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Failure rate (a year)</source>
      <translation>Ausfallrate (je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Years of records</source>
      <translation>Erfassungszeitraum (Jahre)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Outage duration (h)</source>
      <translation>Ausfalldauer (h)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it per metre?</source>
      <translation>Ist der Wert je Meter angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in mΩ/km?</source>
      <translation>Ist der Wert in mΩ/km angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it that of the whole line?</source>
      <translation>Gilt der Wert für die ganze Leitung?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in µF/km?</source>
      <translation>Ist der Wert in µF/km angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Rated current (A)</source>
      <translation>Bemessungsstrom (A)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in kA?</source>
      <translation>Ist der Wert in kA angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Power factor</source>
      <translation>Leistungsfaktor</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it tan φ instead of cos φ?</source>
      <translation>Ist es tan φ statt cos φ?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Nominal voltage (kV)</source>
      <translation>Nennspannung (kV)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in volts?</source>
      <translation>Ist der Wert in Volt angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in per cent?</source>
      <translation>Ist der Wert in Prozent angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in kV? Then put “(kV)” in the field's heading.</source>
      <translation>Ist der Wert in kV angegeben? Dann schreiben Sie „(kV)“ in die Überschrift des Attributs.</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Source rating (MVA)</source>
      <translation>Bemessungsleistung der Einspeisung (MVA)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in kVA?</source>
      <translation>Ist der Wert in kVA angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Value of lost load (€/MWh)</source>
      <translation>Ausfallkosten (€/MWh)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it the price of electricity, or in ct/kWh? The damage per MWh is needed.</source>
      <translation>Ist das der Strompreis oder ein Wert in ct/kWh? Benötigt wird der Schaden je nicht gelieferter MWh.</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it in €/kWh?</source>
      <translation>Ist der Wert in €/kWh angegeben?</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Budget (€)</source>
      <translation>Budget (€)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Cost of a switch (€)</source>
      <translation>Kosten eines Schalters (€)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Discount rate (%)</source>
      <translation>Kalkulationszins (%)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Horizon (years)</source>
      <translation>Betrachtungszeitraum (Jahre)</translation>
    </message>
    <message>
      <location filename="../core/grid/usual_figures.py" />
      <source>Is it how long a measure serves?</source>
      <translation>Ist das die Nutzungsdauer einer Maßnahme?</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Change (min a year): {variant}</source>
      <translation>Änderung (min je Jahr): {variant}</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Change of energy lost (MWh a year)</source>
      <translation>Änderung der Ausfallenergie (MWh je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Change of SAIDI (min)</source>
      <translation>Änderung des SAIDI (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Change of ASIDI (min)</source>
      <translation>Änderung des ASIDI (min)</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Change of stations over the limit</source>
      <translation>Änderung: Stationen über dem Grenzwert</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Change of stations failing (N-1)</source>
      <translation>Änderung: Stationen ohne (N-1)-Sicherheit</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Stations that get worse</source>
      <translation>Stationen mit Verschlechterung</translation>
    </message>
    <message>
      <location filename="../core/grid/variant_fields.py" />
      <source>Change of stations at a limit</source>
      <translation>Änderung: Stationen hinter einem Engpass</translation>
    </message>
    <message>
      <location filename="../core/grid/wording.py" />
      <source>{field} and {other} contradict each other, and the first was used.</source>
      <translation>{field} und {other} widersprechen sich; es gilt das erste Attribut.</translation>
    </message>
    <message>
      <location filename="../core/grid/wording.py" />
      <source>{field}: no value, so it counts as closed.</source>
      <translation>{field}: kein Wert, daher gilt der Schalter als geschlossen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/hazards/asset_classes.py" />
      <source>{Spelled} lines have no geometry, and meet the hazard on the straight way between their nodes.</source>
      <comment>plural</comment>
      <extracomment>One line has no geometry, and meets the hazard on the straight way between its nodes.</extracomment>
      <translation>
        <numerusform>Bei einer Leitung fehlt die Geometrie; die Gefährdung wird entlang der Luftlinie zwischen den Knoten ermittelt.</numerusform>
        <numerusform>Bei {spelled} Leitungen fehlt die Geometrie; die Gefährdung wird entlang der Luftlinie zwischen den Knoten ermittelt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/hazards/asset_classes.py" />
      <source>Nothing can fail. Check the classes of the curves, which lines are overhead, and that the rasters cover the grid.</source>
      <translation>Mit diesen Angaben kann nichts ausfallen. Prüfen Sie die Klassen der Kurven, die Kennzeichnung der Freileitungen und ob die Raster das Netz abdecken.</translation>
    </message>
    <message>
      <location filename="../core/hazards/asset_classes.py" />
      <source>Without a curve, these classes never fail: {names}.</source>
      <translation>Für diese Klassen fehlt eine Kurve; sie fallen daher nie aus: {names}.</translation>
    </message>
    <message>
      <location filename="../core/hazards/asset_classes.py" />
      <source>No asset has these classes of the curves: {names}.</source>
      <translation>Diese Klassen der Kurventabelle kommen bei keinem Betriebsmittel vor: {names}.</translation>
    </message>
    <message>
      <location filename="../core/hazards/asset_classes.py" />
      <source>All lines count as overhead. If some are cables, choose “Field that marks cables” (CABLE_FIELD).</source>
      <translation>Alle Leitungen gelten als Freileitungen. Falls Kabel darunter sind, wählen Sie „Attribut zur Kennzeichnung von Kabeln“ (CABLE_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/hazards/asset_classes.py" />
      <source>Its class has no curve, so it counts as {name}.</source>
      <translation>Für die Klasse gibt es keine Kurve; ersatzweise gilt {name}.</translation>
    </message>
    <message>
      <location filename="../core/hazards/asset_classes.py" />
      <source>Classes in {field} without a curve, for which the general one applies: {names}.</source>
      <translation>Für diese Klassen in {field} fehlt eine Kurve; es gilt die allgemeine: {names}.</translation>
    </message>
    <message>
      <location filename="../core/hazards/asset_classes.py" />
      <source>It is not marked as a cable, so it counts as overhead.</source>
      <translation>Die Leitung ist nicht als Kabel gekennzeichnet und gilt daher als Freileitung.</translation>
    </message>
    <message>
      <location filename="../core/hazards/calibration.py" />
      <source>That is more failures than these lines can have, with each failing at most once in a storm. Check the number, and which lines are overhead.</source>
      <translation>So viele Ausfälle sind auf diesen Leitungen nicht möglich, da jede höchstens einmal je Sturm ausfällt. Prüfen Sie die Zahl und die Kennzeichnung der Freileitungen.</translation>
    </message>
    <message>
      <location filename="../core/hazards/caveats.py" />
      <source>The method is that of a study of the Swiss transmission grid at ETH Zurich. It publishes no coefficients, so every example value is illustrative and not from there. Its authors advise against carrying their results over to distribution grids.</source>
      <translation>Die Methode stammt aus einer Studie der ETH Zürich zum Schweizer Übertragungsnetz. Die Studie nennt keine Koeffizienten; alle voreingestellten Werte sind daher nur Beispiele. Die Autoren raten davon ab, die Ergebnisse auf Verteilnetze zu übertragen.</translation>
    </message>
    <message>
      <location filename="../core/hazards/caveats.py" />
      <source>Only connectivity is tested, after all switching. Overloads and failing protection are left out, so the consequences are understated. The limits cover the sampling error, not that of the model.</source>
      <translation>Geprüft wird nur topologisch, nach allen Umschaltungen. Überlastungen und Schutzversagen bleiben unberücksichtigt; die Folgen werden daher unterschätzt. Die Vertrauensbereiche erfassen nur den Stichprobenfehler, nicht den Modellfehler.</translation>
    </message>
    <message>
      <location filename="../core/hazards/curve_table.py" />
      <source>It needs a class, a curve (weibull, lognormal, weibull_points, table or flood) and its numbers.</source>
      <translation>Die Zeile braucht eine Klasse, einen Kurventyp (weibull, lognormal, weibull_points, table oder flood) und dessen Parameter.</translation>
    </message>
    <message>
      <location filename="../core/hazards/curve_table.py" />
      <source>The Weibull curve of {name} has a shape below 1, which is implausible.</source>
      <translation>Die Weibull-Kurve von {name} hat einen Formparameter unter 1; das ist unplausibel.</translation>
    </message>
    <message>
      <location filename="../core/hazards/curve_table.py" />
      <source>The curve's numbers must be above 0.</source>
      <translation>Die Parameter der Kurve müssen größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/hazards/curve_table.py" />
      <source>Give the threshold of a flood curve in metres, below 10.</source>
      <translation>Geben Sie die Schwelle einer Überflutungskurve in Metern an, unter 10.</translation>
    </message>
    <message>
      <location filename="../core/hazards/curve_table.py" />
      <source>The points need intensities a and chances b from 0 to 1, both rising.</source>
      <translation>Die Punkte brauchen Intensitäten a und Wahrscheinlichkeiten b von 0 bis 1, beide aufsteigend.</translation>
    </message>
    <message>
      <location filename="../core/hazards/curve_table.py" />
      <source>A Weibull curve needs just two points, with different chances between 0 and 1.</source>
      <translation>Eine Weibull-Kurve braucht genau zwei Punkte, mit verschiedenen Wahrscheinlichkeiten zwischen 0 und 1.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/hazards/doubts.py" />
      <source>The chance of failure of {spelled} assets is unknown, as happens off the raster. They and all that depends on them have no result, and the totals are too low.</source>
      <comment>plural</comment>
      <extracomment>The chance of failure of one asset is unknown, as happens off the raster. It and all that depends on it have no result, and the totals are too low.</extracomment>
      <translation>
        <numerusform>Bei einem Betriebsmittel ist die Ausfallwahrscheinlichkeit unbekannt, z. B. außerhalb des Rasters. Dort und in den abhängigen Netzteilen fehlt das Ergebnis; die Summen fallen zu niedrig aus.</numerusform>
        <numerusform>Bei {spelled} Betriebsmitteln ist die Ausfallwahrscheinlichkeit unbekannt, z. B. außerhalb des Rasters. Dort und in den abhängigen Netzteilen fehlt das Ergebnis; die Summen fallen zu niedrig aus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/hazards/doubts.py" />
      <source>The intensity or the chance of failure is unknown here.</source>
      <translation>Die Intensität oder die Ausfallwahrscheinlichkeit ist hier unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/hazards/doubts.py" />
      <source>It depends on assets whose chance of failure is unknown.</source>
      <translation>Hängt von Betriebsmitteln ab, deren Ausfallwahrscheinlichkeit unbekannt ist.</translation>
    </message>
    <message>
      <location filename="../core/hazards/earthquake.py" />
      <source>Median of the fragility curves (g)</source>
      <translation>Median der Fragilitätskurven (g)</translation>
    </message>
    <message>
      <location filename="../core/hazards/earthquake.py" />
      <source>Is it in m/s²?</source>
      <translation>Ist der Wert in m/s² angegeben?</translation>
    </message>
    <message>
      <location filename="../core/hazards/earthquake.py" />
      <source>Is it in per cent of g?</source>
      <translation>Ist der Wert in Prozent von g angegeben?</translation>
    </message>
    <message>
      <location filename="../core/hazards/earthquake.py" />
      <source>Is it in cm/s²?</source>
      <translation>Ist der Wert in cm/s² angegeben?</translation>
    </message>
    <message>
      <location filename="../core/hazards/earthquake.py" />
      <source>The fragility curves are illustrative. Enter your own before you decide anything.</source>
      <translation>Die Fragilitätskurven sind nur Beispiele. Tragen Sie eigene ein, bevor Sie Entscheidungen darauf stützen.</translation>
    </message>
    <message>
      <location filename="../core/hazards/failures.py" />
      <source>So much fails that it cannot be kept. Check the curves' unit, or choose fewer years or draws.</source>
      <translation>Die Zahl der Ausfälle ist zu groß für den Arbeitsspeicher. Prüfen Sie die Einheit der Kurven oder wählen Sie weniger Jahre oder Ziehungen.</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Field that marks cables</source>
      <translation>Attribut zur Kennzeichnung von Kabeln</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Line class field</source>
      <translation>Attribut für die Leitungsklasse</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Station class field</source>
      <translation>Attribut für die Stationsklasse</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Field with the node's station</source>
      <translation>Attribut für die versorgende Station</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Backup power field</source>
      <translation>Attribut für die Notstromversorgung</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Gateway field</source>
      <translation>Attribut für das Gateway</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Station failure chance field</source>
      <translation>Attribut für die Ausfallwahrscheinlichkeit (Station)</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Line failure chance field</source>
      <translation>Attribut für die Ausfallwahrscheinlichkeit (Leitung)</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Intensity increment field</source>
      <translation>Attribut für den Intensitätszuschlag</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Trip threshold field</source>
      <translation>Attribut für die Abschaltschwelle</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Zone rate field</source>
      <translation>Attribut für die Bebenrate</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>b-value field</source>
      <translation>Attribut für den b-Wert</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Least intensity field</source>
      <translation>Attribut für die kleinste Intensität</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Greatest intensity field</source>
      <translation>Attribut für die größte Intensität</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Focal depth field (km)</source>
      <translation>Attribut für die Herdtiefe (km)</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Fewer than ten events</source>
      <translation>Weniger als zehn Ereignisse</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>{what}, times a year</source>
      <translation>{what}, Häufigkeit je Jahr</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>{what}, chance</source>
      <translation>{what}, Wahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>{what}, lower 95 % limit</source>
      <translation>{what}, untere 95-%-Grenze</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>{what}, upper 95 % limit</source>
      <translation>{what}, obere 95-%-Grenze</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Fails</source>
      <translation>Fällt aus</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Intact, but cut off</source>
      <translation>Intakt, aber unversorgt</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Without power</source>
      <translation>Ohne Strom</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Share of all line failures</source>
      <translation>Anteil an allen Leitungsausfällen</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Intensity</source>
      <translation>Intensität</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Trips</source>
      <translation>Schaltet ab</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Damaged</source>
      <translation>Beschädigt</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Without connection</source>
      <translation>Ohne Verbindung</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Out of service</source>
      <translation>Außer Betrieb</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Customers without power</source>
      <translation>Unversorgte Kunden</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Failed lines</source>
      <translation>Ausgefallene Leitungen</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Stations without power</source>
      <translation>Unversorgte Stationen</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Load lost (kW)</source>
      <translation>Ausgefallene Last (kW)</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Generation lost (kW)</source>
      <translation>Ausgefallene Erzeugung (kW)</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Plants that trip together</source>
      <translation>Gleichzeitig abschaltende Erzeugungsanlagen</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>ICT nodes out of service</source>
      <translation>IKT-Knoten außer Betrieb</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>The same, if they needed no grid</source>
      <translation>IKT-Knoten außer Betrieb, ohne Folgen des Stromausfalls</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Kind of damage</source>
      <translation>Schadensart</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>At least</source>
      <translation>Mindestens</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Reached</source>
      <translation>Erreicht</translation>
    </message>
    <message>
      <location filename="../core/hazards/fields.py" />
      <source>Zone</source>
      <translation>Gebiet</translation>
    </message>
    <message>
      <location filename="../core/hazards/footprint.py" />
      <source>Give an event raster with fragility curves, or a field with the chance of failure.</source>
      <translation>Geben Sie ein Ereignisraster mit Fragilitätskurven an oder ein Attribut mit der Ausfallwahrscheinlichkeit.</translation>
    </message>
    <message>
      <location filename="../core/hazards/footprint.py" />
      <source>Where {raster} has no data, the intensity was taken to be 0.</source>
      <translation>Wo {raster} keine Daten hat, wurde die Intensität mit 0 angesetzt.</translation>
    </message>
    <message>
      <location filename="../core/hazards/footprint.py" />
      <source>A flood curve takes depths in metres, but {raster} reaches {depth}. If it holds centimetres or water levels, run “Exposure” and give its result as the field of chances.</source>
      <translation>Eine Überflutungskurve erwartet Tiefen in Metern, aber {raster} erreicht {depth}. Wenn es Zentimeter oder Wasserspiegellagen enthält, führen Sie „Exposition“ aus und geben Sie das Ergebnis als Attribut für die Ausfallwahrscheinlichkeit an.</translation>
    </message>
    <message>
      <location filename="../core/hazards/footprint.py" />
      <source>At the assets, {raster} reaches {value}, but the fragility curves are half way up at about {typical}. Check that both are in the same unit.</source>
      <translation>An den Betriebsmitteln erreicht {raster} den Wert {value}; der Median der Fragilitätskurven liegt aber bei rund {typical}. Prüfen Sie, ob beide dieselbe Einheit haben.</translation>
    </message>
    <message>
      <location filename="../core/hazards/ict.py" />
      <source>No connection even in the normal state. Check that its links end on it.</source>
      <translation>Der Knoten ist schon im Normalzustand nicht angebunden. Prüfen Sie, ob seine Verbindungen genau an ihm enden.</translation>
    </message>
    <message>
      <location filename="../core/hazards/ict.py" />
      <source>No station with supply was found for it.</source>
      <translation>Für den Knoten wurde keine versorgte Station gefunden.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/hazards/ict.py" />
      <source>{Spelled} ICT nodes have no result. Their notes say why.</source>
      <comment>plural</comment>
      <extracomment>One ICT node has no result. Its note says why.</extracomment>
      <translation>
        <numerusform>Für einen IKT-Knoten fehlt das Ergebnis. Der Grund steht im Hinweis.</numerusform>
        <numerusform>Für {spelled} IKT-Knoten fehlt das Ergebnis. Der Grund steht im jeweiligen Hinweis.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/hazards/settings.py" />
      <source>Is it a planning horizon or a return period? So few years miss the rare events.</source>
      <translation>Ist das ein Betrachtungszeitraum oder eine Jährlichkeit? In so wenigen Jahren fehlen die seltenen Ereignisse.</translation>
    </message>
    <message>
      <location filename="../core/hazards/settings.py" />
      <source>Chance that backup power fails</source>
      <translation>Versagenswahrscheinlichkeit des Notstroms</translation>
    </message>
    <message>
      <location filename="../core/hazards/settings.py" />
      <source>Is it the chance that it works, or a percentage?</source>
      <translation>Ist das die Verfügbarkeit oder eine Prozentangabe?</translation>
    </message>
    <message>
      <location filename="../core/hazards/settings.py" />
      <source>Correlation length of gusts (km)</source>
      <translation>Korrelationslänge der Böen (km)</translation>
    </message>
    <message>
      <location filename="../core/hazards/settings.py" />
      <source>Decay beside the track (km)</source>
      <translation>Abklinglänge neben der Zugbahn (km)</translation>
    </message>
    <message>
      <location filename="../core/hazards/settings.py" />
      <source>Gust once in 2 years (m/s)</source>
      <translation>2-jährliche Böe (m/s)</translation>
    </message>
    <message>
      <location filename="../core/hazards/settings.py" />
      <source>Gust once in 50 years (m/s)</source>
      <translation>50-jährliche Böe (m/s)</translation>
    </message>
    <message>
      <location filename="../core/hazards/settings.py" />
      <source>Simulated years</source>
      <translation>Simulierte Jahre</translation>
    </message>
    <message>
      <location filename="../core/hazards/shaking.py" />
      <source>That would be more than {most} earthquakes. Check the rates, or choose fewer years.</source>
      <translation>Das wären mehr als {most} Erdbeben. Prüfen Sie die Raten, oder wählen Sie weniger Jahre.</translation>
    </message>
    <message>
      <location filename="../core/hazards/storm.py" />
      <source>Is it in km/h?</source>
      <translation>Ist der Wert in km/h angegeben?</translation>
    </message>
    <message>
      <location filename="../core/hazards/storm.py" />
      <source>Is it a Beaufort number, or the mean wind?</source>
      <translation>Ist das eine Windstärke in Beaufort oder der mittlere Wind?</translation>
    </message>
    <message>
      <location filename="../core/hazards/storm.py" />
      <source>Line failures a year, per km of overhead line</source>
      <translation>Leitungsausfälle je Jahr und km Freileitung</translation>
    </message>
    <message>
      <location filename="../core/hazards/storm.py" />
      <source>Is it the count of several years, or of a larger grid?</source>
      <translation>Ist das die Anzahl aus mehreren Jahren oder aus einem größeren Netz?</translation>
    </message>
    <message>
      <location filename="../core/hazards/storm.py" />
      <source>Give either the line failures a year or the Weibull scale, above 0.</source>
      <translation>Geben Sie entweder die Leitungsausfälle je Jahr oder den Weibull-Skalenparameter an; der Wert muss größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/hazards/storm.py" />
      <source>Give {gust}, as a number or a raster.</source>
      <translation>Geben Sie {gust} an, als Zahl oder Raster.</translation>
    </message>
    <message>
      <location filename="../core/hazards/storm.py" />
      <source>The 50-year gust must be stronger than the 2-year gust.</source>
      <translation>Die 50-jährliche Böe muss stärker sein als die 2-jährliche.</translation>
    </message>
    <message>
      <location filename="../core/hazards/system.py" />
      <source>ICT links need the ICT nodes too.</source>
      <translation>Geben Sie zu den IKT-Verbindungen auch die IKT-Knoten an.</translation>
    </message>
    <message>
      <location filename="../core/hazards/zones.py" />
      <source>Earthquakes a year</source>
      <translation>Erdbeben je Jahr</translation>
    </message>
    <message>
      <location filename="../core/hazards/zones.py" />
      <source>Is it the years between two earthquakes?</source>
      <translation>Ist das der Abstand zweier Erdbeben in Jahren?</translation>
    </message>
    <message>
      <location filename="../core/hazards/zones.py" />
      <source>A source zone has next to no area. Check its polygon.</source>
      <translation>Eine Quellzone hat so gut wie keine Fläche. Prüfen Sie ihr Polygon.</translation>
    </message>
    <message>
      <location filename="../core/hazards/zones.py" />
      <source>It needs a polygon.</source>
      <translation>Der Zone fehlt das Polygon.</translation>
    </message>
    <message>
      <location filename="../core/hazards/zones.py" />
      <source>It needs a rate.</source>
      <translation>Der Zone fehlt die Bebenrate.</translation>
    </message>
    <message>
      <location filename="../core/hazards/zones.py" />
      <source>It needs a b-value above 0.</source>
      <translation>Der b-Wert muss größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/hazards/zones.py" />
      <source>It needs a greatest intensity between the least and 12.</source>
      <translation>Die größte Intensität muss zwischen der kleinsten und 12 liegen.</translation>
    </message>
    <message>
      <location filename="../core/hazards/zones.py" />
      <source>Its depth must be in km, and is {depth}.</source>
      <translation>Die Herdtiefe beträgt {depth}; sie muss in km angegeben sein.</translation>
    </message>
    <message>
      <location filename="../core/i18n.py" />
      <source>two three four five six seven eight nine ten eleven twelve</source>
      <translation>zwei drei vier fünf sechs sieben acht neun zehn elf zwölf</translation>
    </message>
    <message>
      <location filename="../core/i18n.py" />
      <source>{year}-{month}-{day}</source>
      <translation>{day}.{month}.{year}</translation>
    </message>
    <message>
      <location filename="../core/i18n.py" />
      <source>“{text}”</source>
      <translation>„{text}“</translation>
    </message>
    <message>
      <location filename="../core/i18n.py" />
      <source>{items} and {count} more</source>
      <translation>{items} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../core/maps/class_ranks.py" />
      <source>The map shows this flooding for information only.</source>
      <translation>Die Karte zeigt diese Überflutung nur nachrichtlich.</translation>
    </message>
    <message>
      <location filename="../core/maps/class_ranks.py" />
      <source>The area is protected, and is flooded only if the defences fail.</source>
      <translation>Das Gebiet ist geschützt und wird nur überflutet, wenn der Hochwasserschutz versagt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/maps/class_ranks.py" />
      <source>At or near {spelled} stations, {map} holds what “Depth classes” (CLASSES) does not explain: {values}. Add them there.</source>
      <comment>plural</comment>
      <extracomment>At or near one station, {map} holds what “Depth classes” (CLASSES) does not explain: {values}. Add them there.</extracomment>
      <translation>
        <numerusform>Im Bereich von einer Station enthält {map} Werte, die unter „Tiefenklassen“ (CLASSES) fehlen: {values}. Ergänzen Sie sie dort.</numerusform>
        <numerusform>Im Bereich von {spelled} Stationen enthält {map} Werte, die unter „Tiefenklassen“ (CLASSES) fehlen: {values}. Ergänzen Sie sie dort.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/maps/codes.py" />
      <source>{raster} holds only a few whole numbers ({values}), which were read as depths in {unit}. If they stand for depth classes, say what each means in “Depth classes” (CLASSES).</source>
      <translation>{raster} enthält nur wenige ganze Zahlen ({values}), die als Tiefen in {unit} gelesen wurden. Stehen sie für Tiefenklassen, geben Sie unter „Tiefenklassen“ (CLASSES) an, was sie bedeuten.</translation>
    </message>
    <message>
      <location filename="../core/maps/depth_classes.py" />
      <source>“Depth classes” (CLASSES): {entry} cannot be read, or appears twice. Write hwrm, or each code, label or colour with its range in metres, such as 1=0..0.5; 2=0.5..1; 3=1.. or #b4bef3=0..0.5.</source>
      <translation>„Tiefenklassen“ (CLASSES): {entry} ist nicht lesbar oder kommt doppelt vor. Schreiben Sie hwrm oder jeden Code, jede Beschriftung oder Farbe mit ihrem Bereich in Metern, z. B. 1=0..0,5; 2=0,5..1; 3=1.. oder #b4bef3=0..0,5.</translation>
    </message>
    <message>
      <location filename="../core/maps/doubts.py" />
      <source>No value was found in {map}, neither around the stations nor elsewhere. Check that the file is complete, and its no-data value.</source>
      <translation>In {map} wurde kein Wert gefunden, weder um die Stationen noch anderswo. Prüfen Sie den Leerwert und ob die Datei vollständig ist.</translation>
    </message>
    <message>
      <location filename="../core/maps/doubts.py" />
      <source>{map} seems to hold no value above 0, but some down to {least}, which count as dry. If it gives depths as negative numbers, multiply it by -1 first.</source>
      <translation>{map} enthält offenbar keinen Wert über 0, aber negative Werte bis {least}; diese gelten als trocken. Sind Tiefen darin negativ angegeben, multiplizieren Sie die Karte zuerst mit -1.</translation>
    </message>
    <message>
      <location filename="../core/maps/doubts.py" />
      <source>The greatest depth found in {map} is only {depth} cm.</source>
      <translation>Die größte in {map} gefundene Tiefe beträgt nur {depth} cm.</translation>
    </message>
    <message>
      <location filename="../core/maps/doubts.py" />
      <source>If it holds metres, choose them as “Unit of depths” (DEPTH_UNIT).</source>
      <translation>Sind die Werte in Metern angegeben, stellen Sie das unter „Einheit der Wassertiefe“ (DEPTH_UNIT) ein.</translation>
    </message>
    <message>
      <location filename="../core/maps/doubts.py" />
      <source>Check that it is the right map, and shows the peak of the flood.</source>
      <translation>Prüfen Sie, ob es die richtige Karte ist und ob sie den Scheitel der Überflutung zeigt.</translation>
    </message>
    <message>
      <location filename="../core/maps/doubts.py" />
      <source>At every station, the water level of {map} lies at least {distance} m below the terrain. If it holds depths, leave “Terrain” (TERRAIN) empty. If it holds levels, check that both have the same unit and height datum.</source>
      <translation>An jeder Station liegt der Wasserspiegel aus {map} mindestens {distance} m unter dem Gelände. Enthält die Karte Tiefen, lassen Sie „Gelände“ (TERRAIN) leer. Enthält sie Wasserspiegellagen, prüfen Sie, ob Einheit und Höhenbezug beider übereinstimmen.</translation>
    </message>
    <message>
      <location filename="../core/maps/flood_map.py" />
      <source>{map} declares its unit as {declared}, so it was read in that and not in {chosen}.</source>
      <translation>{map} gibt als Einheit {declared} an und wurde daher so gelesen, nicht in {chosen}.</translation>
    </message>
    <message>
      <location filename="../core/maps/flood_map.py" />
      <source>{map} is not a raster of water levels, so it takes no terrain. Leave “Terrain” (TERRAIN) empty.</source>
      <translation>{map} ist kein Raster mit Wasserspiegellagen und braucht daher kein Geländemodell. Lassen Sie „Gelände“ (TERRAIN) leer.</translation>
    </message>
    <message>
      <location filename="../core/maps/names.py" />
      <source>{map} holds nothing called {name}.</source>
      <translation>{map} enthält nichts mit dem Namen {name}.</translation>
    </message>
    <message>
      <location filename="../core/maps/names.py" />
      <source>It is unclear what to read from {map}.</source>
      <translation>Es ist unklar, was aus {map} gelesen werden soll.</translation>
    </message>
    <message>
      <location filename="../core/maps/names.py" />
      <source>It holds: {names}.</source>
      <translation>Enthalten sind: {names}.</translation>
    </message>
    <message>
      <location filename="../core/maps/names.py" />
      <source>Name the right one in {parameter}.</source>
      <translation>Geben Sie unter {parameter} an, was gelesen werden soll.</translation>
    </message>
    <message>
      <location filename="../core/maps/names.py" />
      <source>Add the right one to the project, and choose that layer.</source>
      <translation>Fügen Sie den gewünschten Datensatz dem Projekt hinzu und wählen Sie diesen Layer.</translation>
    </message>
    <message>
      <location filename="../core/maps/names.py" />
      <source>{map} holds water levels, but neither depths nor the ground.</source>
      <translation>{map} enthält Wasserspiegellagen, aber weder Tiefen noch Geländehöhen.</translation>
    </message>
    <message>
      <location filename="../core/maps/names.py" />
      <source>Give the ground as “Terrain” (TERRAIN).</source>
      <translation>Geben Sie die Geländehöhen unter „Gelände“ (TERRAIN) an.</translation>
    </message>
    <message>
      <location filename="../core/maps/names.py" />
      <source>Ask for the depths.</source>
      <translation>Fordern Sie die Wassertiefen an.</translation>
    </message>
    <message>
      <location filename="../core/maps/picture_requests.py" />
      <source>These stations would take {count} requests to {map}, and at most {most} are made. Assess them in parts, or download the map as tiles.</source>
      <translation>Für diese Stationen wären {count} Anfragen an {map} nötig; zulässig sind höchstens {most}. Bewerten Sie die Stationen gebietsweise oder laden Sie die Karte als Kacheln herunter.</translation>
    </message>
    <message>
      <location filename="../core/maps/polygon_fields.py" />
      <source>The field {field} of {map} was read as the depth classes of Germany's river flood maps (hwrm).</source>
      <translation>Das Attribut {field} von {map} wurde als Tiefenklassen der Hochwassergefahrenkarten (hwrm) gelesen.</translation>
    </message>
    <message>
      <location filename="../core/maps/polygon_fields.py" />
      <source>The field {field} of {map} seems to hold classes: {values}. Say what each means in “Depth classes” (CLASSES), such as 1=0..0.5; 2=0.5..1; 3=1..</source>
      <translation>Das Attribut {field} von {map} enthält offenbar Klassen: {values}. Geben Sie unter „Tiefenklassen“ (CLASSES) an, was sie bedeuten, z. B. 1=0..0,5; 2=0,5..1; 3=1..</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/maps/polygon_map.py" />
      <source>{Spelled} polygons of {map} near the stations have no number in {field}. The water there is unknown.</source>
      <comment>plural</comment>
      <extracomment>One polygon of {map} near the stations has no number in {field}. The water there is unknown.</extracomment>
      <translation>
        <numerusform>Bei einem Polygon von {map} im Bereich der Stationen fehlt die Zahl in {field}. Die Wassertiefe ist dort unbekannt.</numerusform>
        <numerusform>Bei {spelled} Polygonen von {map} im Bereich der Stationen fehlt die Zahl in {field}. Die Wassertiefe ist dort unbekannt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/maps/raster_map.py" />
      <source>The map cannot hold a greater value, so the true one may be greater.</source>
      <translation>Die Karte kann keinen größeren Wert speichern; der wahre Wert kann also größer sein.</translation>
    </message>
    <message>
      <location filename="../core/maps/raster_map.py" />
      <source>The first band of {raster} is dry at every station, but band {band} is not. If the bands are time steps, give the minutes between them (STEP_MINUTES). Otherwise choose the band (DEPTH_VARIABLE).</source>
      <translation>Der erste Kanal von {raster} ist an jeder Station trocken, Kanal {band} aber nicht. Sind die Kanäle Zeitschritte, geben Sie ihren Abstand in Minuten an (STEP_MINUTES). Wählen Sie andernfalls den Kanal (DEPTH_VARIABLE).</translation>
    </message>
    <message>
      <location filename="../core/maps/sites.py" />
      <source>No station of {stations} overlaps the map {raster}. Assign the true CRS to {layers}, where it is missing.</source>
      <translation>Keine Station von {stations} liegt auf der Karte {raster}. Weisen Sie {layers} das richtige KBS zu; dort fehlt es.</translation>
    </message>
    <message>
      <location filename="../core/maps/timing.py" />
      <source>{map} has {count} time steps, and at most {most} are read. Ask for fewer, or for the greatest depths.</source>
      <translation>{map} hat {count} Zeitschritte; gelesen werden höchstens {most}. Fordern Sie weniger Schritte oder die maximalen Tiefen an.</translation>
    </message>
    <message>
      <location filename="../core/optional.py" />
      <source>This needs the Python package {package}, and is not tested with its version {version}.</source>
      <translation>Dafür wird das Python-Paket {package} benötigt; mit dessen Version {version} ist GridRisk nicht getestet.</translation>
    </message>
    <message>
      <location filename="../core/optional.py" />
      <source>Python packages that are missing or do not work: {packages}.</source>
      <translation>Fehlende oder defekte Python-Pakete: {packages}.</translation>
    </message>
    <message>
      <location filename="../core/optional.py" />
      <source>This needs the Python package {package}, which is missing.</source>
      <translation>Dafür fehlt das Python-Paket {package}.</translation>
    </message>
    <message>
      <location filename="../core/optional.py" />
      <source>This needs the Python package {package}, which is installed but does not work ({reason}).</source>
      <translation>Dafür wird das Python-Paket {package} benötigt. Es ist installiert, funktioniert aber nicht ({reason}).</translation>
    </message>
    <message>
      <location filename="../core/optional.py" />
      <source>Run “Install missing packages” (gridrisk:setup) in the Processing Toolbox, then try again. To install only this one, give PACKAGES={choice}.</source>
      <translation>Führen Sie „Fehlende Pakete installieren“ (gridrisk:setup) in den Verarbeitungswerkzeugen aus und versuchen Sie es erneut. Mit PACKAGES={choice} wird nur dieses Paket installiert.</translation>
    </message>
    <message>
      <location filename="../core/planning/annual.py" />
      <source>A depth curve needs one depth field for each exposure field. Choose them.</source>
      <translation>Für eine Wasserstand-Schadensfunktion ist zu jedem Attribut der Exposition eines mit der Wassertiefe nötig. Wählen Sie diese Attribute aus.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/annual.py" />
      <source>The loss of {spelled} stations is unknown, so the totals lack it.</source>
      <comment>plural</comment>
      <extracomment>The loss of one station is unknown, so the totals lack it.</extracomment>
      <translation>
        <numerusform>Bei einer Station ist der Schaden unbekannt; er fehlt in den Summen.</numerusform>
        <numerusform>Bei {spelled} Stationen ist der Schaden unbekannt; er fehlt in den Summen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/planning/assessment.py" />
      <source>Layer {layer} has no field expo_1. Run “Assess flood risk” first.</source>
      <translation>Der Layer {layer} hat kein Attribut expo_1. Führen Sie zuerst „Überflutungsrisiko bewerten“ aus.</translation>
    </message>
    <message>
      <location filename="../core/planning/assessment.py" />
      <source>The field {field} of {layer} is not what this model gives. Either the layer was assessed with another model: then choose that file. Or its results have been edited: then assess it again.</source>
      <translation>Das Attribut {field} von {layer} passt nicht zu diesem Modell. Wurde der Layer mit einem anderen Modell bewertet, wählen Sie dessen Datei. Wurden seine Ergebnisse bearbeitet, bewerten Sie ihn neu.</translation>
    </message>
    <message>
      <location filename="../core/planning/cascades.py" />
      <source>The grid has {in_grid} stations, but {table} has {count} rows. Make the grid from the same stations, in the same order.</source>
      <translation>Das Netz hat {in_grid} Stationen, {table} aber {count} Zeilen. Erstellen Sie das Netz aus denselben Stationen in derselben Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../core/planning/cascades.py" />
      <source>Row {row} of {table} is {name}, but in the grid it is {in_grid}. Make the grid from the same stations, in the same order.</source>
      <translation>In Zeile {row} von {table} steht {name}, im Netz aber {in_grid}. Erstellen Sie das Netz aus denselben Stationen in derselben Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../core/planning/cascades.py" />
      <source>To count the grid, give the load, the general outage duration and the value of lost load.</source>
      <translation>Damit das Netz berücksichtigt wird, geben Sie die Last, die allgemeine Ausfalldauer und die Ausfallkosten je MWh an.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/cascades.py" />
      <source>The load of {spelled} stations is unknown. The benefit lacks what they lose if they are cut off.</source>
      <comment>plural</comment>
      <extracomment>The load of one station is unknown. The benefit lacks what it loses if it is cut off.</extracomment>
      <translation>
        <numerusform>Bei einer Station ist die Last unbekannt. Ein Folgeausfall dort geht deshalb nicht in den Nutzen ein.</numerusform>
        <numerusform>Bei {spelled} Stationen ist die Last unbekannt. Ein Folgeausfall dort geht deshalb nicht in den Nutzen ein.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/cascades.py" />
      <source>{Spelled} stations have no value of lost load. The benefit lacks what they lose if they are cut off.</source>
      <comment>plural</comment>
      <extracomment>One station has no value of lost load. The benefit lacks what it loses if it is cut off.</extracomment>
      <translation>
        <numerusform>Bei einer Station fehlen die Ausfallkosten je MWh. Ein Folgeausfall dort geht deshalb nicht in den Nutzen ein.</numerusform>
        <numerusform>Bei {spelled} Stationen fehlen die Ausfallkosten je MWh. Ein Folgeausfall dort geht deshalb nicht in den Nutzen ein.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/planning/choice.py" />
      <source>This needs scipy 1.9 or later. Please use a newer QGIS.</source>
      <translation>Dafür ist scipy 1.9 oder neuer nötig. Bitte verwenden Sie ein neueres QGIS.</translation>
    </message>
    <message>
      <location filename="../core/planning/cost_curves.py" />
      <source>Greatest depth of the cost curve (m)</source>
      <translation>Größte Wassertiefe der Schadensfunktion (m)</translation>
    </message>
    <message>
      <location filename="../core/planning/cost_curves.py" />
      <source>Greatest loss of the cost curve (%)</source>
      <translation>Größter Schädigungsgrad der Schadensfunktion (%)</translation>
    </message>
    <message>
      <location filename="../core/planning/cost_curves.py" />
      <source>The setting cost_curve must be CostCurve.HAZUS, or pairs of a depth in metres and a percentage, both rising, such as [(0.3, 20), (1, 100)], but is {value}.</source>
      <translation>Die Einstellung cost_curve muss CostCurve.HAZUS sein oder aus steigenden Paaren von Tiefe in Metern und Prozentsatz bestehen, z. B. [(0.3, 20), (1, 100)]. Angegeben ist {value}.</translation>
    </message>
    <message>
      <location filename="../core/planning/cost_curves.py" />
      <source>The cost curve needs pairs of a depth in metres and a percentage, both rising, such as 0.3:20; 1:100. Found {text}.</source>
      <translation>Die Schadensfunktion braucht Paare aus einer Tiefe in Metern und einem Prozentsatz, beide aufsteigend, z. B. 0,3:20; 1:100. Gefunden wurde {text}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/in_grid/chooser.py" />
      <source>The time limit cut the search in the grid short for {spelled} stations. The plan's benefit is right, but more time may find a better plan.</source>
      <comment>plural</comment>
      <extracomment>The time limit cut the search in the grid short for one station. The plan's benefit is right, but more time may find a better plan.</extracomment>
      <translation>
        <numerusform>Bei einer Station hat das Zeitlimit die Suche im Netzverbund verkürzt. Der ausgewiesene Nutzen stimmt; mit mehr Rechenzeit findet sich aber vielleicht ein besserer Plan.</numerusform>
        <numerusform>Bei {spelled} Stationen hat das Zeitlimit die Suche im Netzverbund verkürzt. Der ausgewiesene Nutzen stimmt; mit mehr Rechenzeit findet sich aber vielleicht ein besserer Plan.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>Depth fields (m)</source>
      <translation>Attribute für die Wassertiefe (m)</translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>Yearly probability</source>
      <translation>Jährliche Wahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>Failures</source>
      <translation>Ausfälle</translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>Repairs (€)</source>
      <translation>Reparaturkosten (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>Customer-hours</source>
      <translation>Kundenstunden</translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>Lost supply (€)</source>
      <translation>Kosten des Versorgungsausfalls (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>Total loss (€)</source>
      <translation>Gesamtschaden (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>{quantity}, a year</source>
      <translation>{quantity} je Jahr</translation>
    </message>
    <message>
      <location filename="../core/planning/loss_fields.py" />
      <source>Repair cost field (€)</source>
      <translation>Attribut für die Reparaturkosten (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>raise by {height} cm</source>
      <translation>um {height} cm höher setzen</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>seal up to {height} cm</source>
      <translation>bis {height} cm abdichten</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>replace the station</source>
      <translation>Station ersetzen</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>raise</source>
      <translation>höher setzen</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>seal</source>
      <translation>abdichten</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>replace</source>
      <translation>ersetzen</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>all</source>
      <translation>alle</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>walk-in</source>
      <translation>Flachstation</translation>
    </message>
    <message>
      <location filename="../core/planning/measure_titles.py" />
      <source>tower</source>
      <translation>Turmstation</translation>
    </message>
    <message>
      <location filename="../core/planning/measures.py" />
      <source>The measures and their costs are illustrative. Enter your own before you decide anything.</source>
      <translation>Die Maßnahmen und ihre Kosten sind nur Beispiele. Tragen Sie eigene Werte ein, bevor Sie Entscheidungen darauf stützen.</translation>
    </message>
    <message>
      <location filename="../core/planning/measures.py" />
      <source>No measure costs as much as {limit} €. If {field} is in thousands, put “(T€)” in its heading.</source>
      <translation>Alle Maßnahmen kosten weniger als {limit} €. Falls {field} in Tausend Euro angegeben ist, schreiben Sie „(T€)“ in die Überschrift.</translation>
    </message>
    <message>
      <location filename="../core/planning/measures.py" />
      <source>The name {name} stands for no measure in the result. Choose another.</source>
      <translation>Der Name {name} steht im Ergebnis für „keine Maßnahme“. Wählen Sie einen anderen.</translation>
    </message>
    <message>
      <location filename="../core/planning/measures.py" />
      <source>It needs a name, a kind (raise, seal or replace) and a height in cm.</source>
      <translation>Die Zeile braucht einen Namen, eine Art (höher setzen, abdichten oder ersetzen) und eine Höhe in cm.</translation>
    </message>
    <message>
      <location filename="../core/planning/measures.py" />
      <source>Another row has this name, with the same type or another kind.</source>
      <translation>Eine andere Zeile hat denselben Namen und entweder dieselbe Bauart oder eine andere Art der Maßnahme.</translation>
    </message>
    <message>
      <location filename="../core/planning/measures.py" />
      <source>No station is of the type {types}, for which there are measures.</source>
      <translation>Für die Bauart {types} sind Maßnahmen angegeben, aber keine Station hat diese Bauart.</translation>
    </message>
    <message>
      <location filename="../core/planning/measures.py" />
      <source>The type is unknown, so the costs for all types apply.</source>
      <translation>Die Bauart ist unbekannt; daher gelten die allgemeinen Kosten.</translation>
    </message>
    <message>
      <location filename="../core/planning/periods.py" />
      <source>Return period of the rarest scenario (years)</source>
      <translation>Jährlichkeit des seltensten Szenarios (Jahre)</translation>
    </message>
    <message>
      <location filename="../core/planning/periods.py" />
      <source>Are these the scenarios' numbers, or a heavy-rain index, instead of years?</source>
      <translation>Sind das die Nummern der Szenarien oder ein Starkregenindex statt Jahren?</translation>
    </message>
    <message>
      <location filename="../core/planning/periods.py" />
      <source>The return period of a harmless flood must be at least 1 and below {first}, that of the first scenario.</source>
      <translation>Die Jährlichkeit des schadlosen Ereignisses muss mindestens 1 und kleiner als die des ersten Szenarios ({first}) sein.</translation>
    </message>
    <message>
      <location filename="../core/planning/periods.py" />
      <source>With only one scenario, its loss must hold beyond at least one end.</source>
      <translation>Bei nur einem Szenario muss dessen Schaden auch für häufigere oder für seltenere Ereignisse angesetzt werden.</translation>
    </message>
    <message>
      <location filename="../core/planning/periods.py" />
      <source>The return periods must be a list of numbers, such as [30, 100, 1000], but are {value}.</source>
      <translation>Die Jährlichkeiten müssen eine Liste von Zahlen sein, z. B. [30, 100, 1000]. Angegeben ist {value}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/periods.py" />
      <source>Give one return period for each of the {count} scenarios, in years from 1 and rising, such as 30,100,1000; found {text}. An extreme scenario has no official one, so choose it yourself.</source>
      <comment>plural</comment>
      <extracomment>Give one return period for the scenario, in years from 1, such as 100; found {text}. An extreme scenario has no official one, so choose it yourself.</extracomment>
      <translation>
        <numerusform>Geben Sie für das Szenario eine Jährlichkeit an, in Jahren ab 1, z. B. 100. Angegeben ist {text}. Für ein Extremereignis gibt es keine amtliche Jährlichkeit; legen Sie sie selbst fest.</numerusform>
        <numerusform>Geben Sie für jedes der {count} Szenarien eine Jährlichkeit an, in Jahren ab 1 und aufsteigend, z. B. 30,100,1000. Angegeben ist {text}. Für ein Extremereignis gibt es keine amtliche Jährlichkeit; legen Sie sie selbst fest.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/planning/periods.py" />
      <source>The return periods {years} look like the calendar years of floods. Give how rare each flood is, such as 30,100,1000. They were used as given.</source>
      <translation>Die Jährlichkeiten {years} sehen aus wie die Jahreszahlen von Hochwasserereignissen. Geben Sie an, wie selten jedes Ereignis ist, z. B. 30,100,1000. Gerechnet wurde mit Ihren Angaben.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Measure</source>
      <translation>Maßnahme</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Reason</source>
      <translation>Grund</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Benefit (€)</source>
      <translation>Nutzen (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Loss a year, before (€)</source>
      <translation>Schaden je Jahr, vorher (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Loss a year, after (€)</source>
      <translation>Schaden je Jahr, nachher (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Yearly chance of failure, before</source>
      <translation>Jährliche Ausfallwahrscheinlichkeit, vorher</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Yearly chance of failure, after</source>
      <translation>Jährliche Ausfallwahrscheinlichkeit, nachher</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Risk after: {scenario}</source>
      <translation>Risiko nachher: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Risk class after: {scenario}</source>
      <translation>Risikoklasse nachher: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>The measure is part of the best plan that was found.</source>
      <translation>Die Maßnahme gehört zum besten gefundenen Plan.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>The measure is forced.</source>
      <translation>Die Maßnahme ist vorgegeben.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>The station's loss is unknown.</source>
      <translation>Der Schaden der Station ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>The station fails in none of the floods.</source>
      <translation>Die Station fällt bei keinem der Ereignisse aus.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>No measure is possible for this type of station.</source>
      <translation>Für diese Bauart ist keine Maßnahme möglich.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>A measure would pay, but the budget does not reach it.</source>
      <translation>Eine Maßnahme wäre wirtschaftlich, aber das Budget reicht dafür nicht.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>A measure would pay if this station failed alone, but gains too little in the grid.</source>
      <translation>Eine Maßnahme wäre wirtschaftlich, wenn nur diese Station ausfiele; im Netzverbund bringt sie zu wenig.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>The measures that come into question are excluded.</source>
      <translation>Die infrage kommenden Maßnahmen sind ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>The water is too deep: no measure pays, or halves the chance of failure.</source>
      <translation>Das Wasser steht zu hoch: Keine Maßnahme ist wirtschaftlich oder halbiert die Ausfallwahrscheinlichkeit.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Every measure costs more than the loss that it avoids.</source>
      <translation>Jede Maßnahme kostet mehr, als sie an Schaden vermeidet.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Forced measure field</source>
      <translation>Attribut für die vorgegebene Maßnahme</translation>
    </message>
    <message>
      <location filename="../core/planning/plan_fields.py" />
      <source>Excluded measures field</source>
      <translation>Attribut für ausgeschlossene Maßnahmen</translation>
    </message>
    <message>
      <location filename="../core/planning/preparation.py" />
      <source>Cost of a measure (€)</source>
      <translation>Kosten einer Maßnahme (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/preparation.py" />
      <source>Height of a measure (cm)</source>
      <translation>Höhe einer Maßnahme (cm)</translation>
    </message>
    <message>
      <location filename="../core/planning/preparation.py" />
      <source>Is it in millimetres?</source>
      <translation>Ist der Wert in Millimetern angegeben?</translation>
    </message>
    <message>
      <location filename="../core/planning/preparation.py" />
      <source>Layer {layer} lacks depth_N, veloc_N or hw_used. Run “Assess flood risk” first.</source>
      <translation>Dem Layer {layer} fehlt depth_N, veloc_N oder hw_used. Führen Sie zuerst „Überflutungsrisiko bewerten“ aus.</translation>
    </message>
    <message>
      <location filename="../core/planning/protection.py" />
      <source>The forced measures exceed the budget by {euros} €. They stay in the plan, and nothing more is spent.</source>
      <translation>Die vorgegebenen Maßnahmen überschreiten das Budget um {euros} €. Sie bleiben im Plan; weitere Ausgaben werden nicht eingeplant.</translation>
    </message>
    <message>
      <location filename="../core/planning/protection.py" />
      <source>The forced measure does not pay for itself.</source>
      <translation>Die vorgegebene Maßnahme ist nicht wirtschaftlich.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/protection.py" />
      <source>{Spelled} forced measures do not pay for themselves.</source>
      <comment>plural</comment>
      <extracomment>One forced measure does not pay for itself.</extracomment>
      <translation>
        <numerusform>Eine vorgegebene Maßnahme ist nicht wirtschaftlich.</numerusform>
        <numerusform>{Spelled} vorgegebene Maßnahmen sind nicht wirtschaftlich.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/protection.py" />
      <source>{Spelled} forced measures are at stations with an unknown loss. The plan has their cost, but lacks their benefit.</source>
      <comment>plural</comment>
      <extracomment>One forced measure is at a station with an unknown loss. The plan has its cost, but lacks its benefit.</extracomment>
      <translation>
        <numerusform>Eine vorgegebene Maßnahme betrifft eine Station mit unbekanntem Schaden. Der Plan enthält ihre Kosten, aber nicht ihren Nutzen.</numerusform>
        <numerusform>{Spelled} vorgegebene Maßnahmen betreffen Stationen mit unbekanntem Schaden. Der Plan enthält ihre Kosten, aber nicht ihren Nutzen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/protection.py" />
      <source>{Spelled} stations were not considered, since their loss is unknown.</source>
      <comment>plural</comment>
      <extracomment>One station was not considered, since its loss is unknown.</extracomment>
      <translation>
        <numerusform>Eine Station bleibt unberücksichtigt, weil ihr Schaden unbekannt ist.</numerusform>
        <numerusform>{Spelled} Stationen bleiben unberücksichtigt, weil ihr Schaden unbekannt ist.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/planning/ranking.py" />
      <source>Varied alone</source>
      <translation>Einzeln variiert</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking.py" />
      <source>Stations that leave the top list</source>
      <translation>Stationen, die aus der Spitzenliste fallen</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking.py" />
      <source>Mean shift of all ranks</source>
      <translation>Mittlere Verschiebung aller Ränge</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking.py" />
      <source>The layer lacks depth_N, veloc_N or hw_used, so the exposure was not varied.</source>
      <translation>Dem Layer fehlt depth_N, veloc_N oder hw_used, daher wurde die Exposition nicht variiert.</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking.py" />
      <source>No risk index, so no rank.</source>
      <translation>Kein Risikoindex, daher kein Rang.</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking.py" />
      <source>For {count} stations, choose at most {most} runs.</source>
      <translation>Wählen Sie bei {count} Stationen höchstens {most} Durchläufe.</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking.py" />
      <source>No station has a risk index, so there is no ranking to test.</source>
      <translation>Keine Station hat einen Risikoindex, daher gibt es keine Rangfolge zu prüfen.</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>Best rank (5 %)</source>
      <translation>Vorderster Rang (5 %)</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>Worst rank (95 %)</source>
      <translation>Hinterster Rang (95 %)</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>Share of runs in the top {count}</source>
      <translation>Anteil der Durchläufe unter den ersten {count}</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>Verdict</source>
      <translation>Befund</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>Moved most by</source>
      <translation>Größter Einfluss</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>Share of runs: {risk_class}, {scenario}</source>
      <translation>Anteil der Durchläufe: {risk_class}, {scenario}</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>low</source>
      <translation>gering</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>medium</source>
      <translation>mittel</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>elevated</source>
      <translation>erhöht</translation>
    </message>
    <message>
      <location filename="../core/planning/ranking_fields.py" />
      <source>high</source>
      <translation>hoch</translation>
    </message>
    <message>
      <location filename="../core/planning/rules.py" />
      <source>The forced measure {name} has no cost for this type.</source>
      <translation>Für die vorgegebene Maßnahme {name} sind bei dieser Bauart keine Kosten angegeben.</translation>
    </message>
    <message>
      <location filename="../core/planning/rules.py" />
      <source>The measure {name} is excluded too, but stays forced.</source>
      <translation>Die Maßnahme {name} ist zugleich ausgeschlossen; die Vorgabe hat Vorrang.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/rules.py" />
      <source>{Spelled} forced measures were ignored, since they have no cost for the station's type. Add that cost to the table of measures.</source>
      <comment>plural</comment>
      <extracomment>One forced measure was ignored, since it has no cost for the station's type. Add that cost to the table of measures.</extracomment>
      <translation>
        <numerusform>Eine vorgegebene Maßnahme bleibt unberücksichtigt, weil für die Bauart der Station keine Kosten angegeben sind. Ergänzen Sie diese in der Maßnahmentabelle.</numerusform>
        <numerusform>{Spelled} vorgegebene Maßnahmen bleiben unberücksichtigt, weil für die Bauart der Station keine Kosten angegeben sind. Ergänzen Sie diese in der Maßnahmentabelle.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/planning/rules.py" />
      <source>{keyword} must map the positions of rows, from 0 to {last}, to names of measures.</source>
      <translation>{keyword} muss Zeilenpositionen von 0 bis {last} die Namen von Maßnahmen zuordnen.</translation>
    </message>
    <message>
      <location filename="../core/planning/rules.py" />
      <source>There is no measure {name}.</source>
      <translation>Die Maßnahme {name} gibt es nicht.</translation>
    </message>
    <message>
      <location filename="../core/planning/rules.py" />
      <source>These forced or excluded measures do not exist, and were ignored: {unknown}. Use the names {names}.</source>
      <translation>Diese vorgegebenen oder ausgeschlossenen Maßnahmen gibt es nicht; sie wurden nicht berücksichtigt: {unknown}. Verwenden Sie die Namen {names}.</translation>
    </message>
    <message>
      <location filename="../core/planning/settings.py" />
      <source>Repair cost (€)</source>
      <translation>Reparaturkosten (€)</translation>
    </message>
    <message>
      <location filename="../core/planning/settings.py" />
      <source>Weights of the risk index (± %)</source>
      <translation>Gewichte des Risikoindex (± %)</translation>
    </message>
    <message>
      <location filename="../core/planning/settings.py" />
      <source>Thresholds (± %)</source>
      <translation>Schwellen (± %)</translation>
    </message>
    <message>
      <location filename="../core/planning/settings.py" />
      <source>Depths (± %)</source>
      <translation>Wassertiefen (± %)</translation>
    </message>
    <message>
      <location filename="../core/planning/settings.py" />
      <source>Velocities (± %)</source>
      <translation>Fließgeschwindigkeiten (± %)</translation>
    </message>
    <message>
      <location filename="../core/planning/stakes.py" />
      <source>A depth curve needs the cost of a new station. Give it as the repair cost.</source>
      <translation>Eine Wasserstand-Schadensfunktion bezieht sich auf den Neuwert der Station. Geben Sie diesen als Reparaturkosten an.</translation>
    </message>
    <message>
      <location filename="../core/planning/stakes.py" />
      <source>Repairs are not counted, since no repair cost was given.</source>
      <translation>Reparaturen bleiben unberücksichtigt, weil keine Reparaturkosten angegeben sind.</translation>
    </message>
    <message>
      <location filename="../core/planning/stakes.py" />
      <source>Lost supply is not counted in euros. That needs the load, the outage duration and the value of lost load.</source>
      <translation>Der Versorgungsausfall wird nicht monetär bewertet. Dafür sind die Last, die Ausfalldauer und die Ausfallkosten je MWh nötig.</translation>
    </message>
    <message>
      <location filename="../core/planning/stakes.py" />
      <source>Nothing is at stake yet. Give the repair cost, or the load, the outage duration and the value of lost load.</source>
      <translation>Es fehlen Angaben zur Schadenshöhe. Geben Sie entweder die Reparaturkosten an oder die Last, die Ausfalldauer und die Ausfallkosten je MWh.</translation>
    </message>
    <message>
      <location filename="../core/planning/stakes.py" />
      <source>The exposure falls as the floods get rarer.</source>
      <translation>Die Exposition sinkt zu den selteneren Ereignissen hin.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/planning/stakes.py" />
      <source>At {spelled} stations, the exposure falls as the floods get rarer. Check the order of the scenarios, and the rasters there.</source>
      <comment>plural</comment>
      <extracomment>At one station, the exposure falls as the floods get rarer. Check the order of the scenarios, and the rasters there.</extracomment>
      <translation>
        <numerusform>Bei einer Station sinkt die Exposition zu den selteneren Ereignissen hin. Prüfen Sie die Reihenfolge der Szenarien und die Raster an dieser Stelle.</numerusform>
        <numerusform>Bei {spelled} Stationen sinkt die Exposition zu den selteneren Ereignissen hin. Prüfen Sie die Reihenfolge der Szenarien und die Raster an diesen Stellen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/planning/stakes.py" />
      <source>The exposure is unknown in some scenario.</source>
      <translation>Die Exposition ist in mindestens einem Szenario unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/planning/variation.py" />
      <source>The field crit does not follow from the layer's criteria and this model, so the judgements were not varied. Choose the model and the fields of the assessment.</source>
      <translation>Das Attribut crit lässt sich mit diesem Modell nicht aus den Kriterien des Layers herleiten; daher wurden die Paarvergleiche nicht variiert. Wählen Sie dasselbe Modell und dieselben Attribute wie bei der Bewertung.</translation>
    </message>
    <message>
      <location filename="../core/progress.py" />
      <source>Cancelled. No result was written.</source>
      <translation>Abgebrochen. Es wurde kein Ergebnis geschrieben.</translation>
    </message>
    <message>
      <location filename="../core/provenance/edits.py" />
      <source>Stations of {layer} have been moved or exchanged since they were assessed, so their water is that of the old place. Assess them again.</source>
      <translation>Stationen in {layer} wurden seit der Bewertung verschoben oder ausgetauscht; ihre Wassertiefen gelten noch für den alten Standort. Bewerten Sie sie neu.</translation>
    </message>
    <message>
      <location filename="../core/provenance/edits.py" />
      <source>These flood maps have been written again since the stations were assessed: {files}. If their content has changed, assess the stations again.</source>
      <translation>Diese Gefahrenkarten wurden seit der Bewertung der Stationen neu gespeichert: {files}. Hat sich ihr Inhalt geändert, bewerten Sie die Stationen neu.</translation>
    </message>
    <message>
      <location filename="../core/provenance/edits.py" />
      <source>Changed since the assessment, so this is out of date: {fields}.</source>
      <translation>Seit der Bewertung geändert, daher veraltet: {fields}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/provenance/edits.py" />
      <source>Out of date in {layer}: {fields}. The data of {spelled} stations ({stations}) have been changed since the assessment, for example a threshold or a condition, and this run has used the old results. Assess the stations again.</source>
      <comment>plural</comment>
      <extracomment>Out of date in {layer}: {fields}. The data of one station ({stations}) have been changed since the assessment, for example a threshold or a condition, and this run has used the old results. Assess the stations again.</extracomment>
      <translation>
        <numerusform>Veraltet in {layer}: {fields}. Die Daten von einer Station ({stations}) wurden seit der Bewertung geändert, z. B. Schwelle oder Zustand; gerechnet wurde noch mit den alten Ergebnissen. Bewerten Sie die Stationen neu.</numerusform>
        <numerusform>Veraltet in {layer}: {fields}. Die Daten von {spelled} Stationen ({stations}) wurden seit der Bewertung geändert, z. B. Schwelle oder Zustand; gerechnet wurde noch mit den alten Ergebnissen. Bewerten Sie die Stationen neu.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/provenance/models.py" />
      <source>The layer was assessed with the model {model}, so it is used.</source>
      <translation>Der Layer wurde mit dem Modell {model} bewertet; es wird auch hier verwendet.</translation>
    </message>
    <message>
      <location filename="../core/provenance/models.py" />
      <source>The results that this run replaces were made with the model {model}. No model file was given now, so the built-in one was used.</source>
      <translation>Die bisherigen Ergebnisse, die jetzt ersetzt werden, stammen vom Modell {model}. Da keine Modelldatei angegeben ist, wurde diesmal das mitgelieferte Modell verwendet.</translation>
    </message>
    <message>
      <location filename="../core/provenance/models.py" />
      <source>The fields {fields} were made with the model {model}, which differs for them from the one given. To use yours there too, assess the stations again.</source>
      <translation>Die Attribute {fields} stammen vom Modell {model}, das darin vom angegebenen abweicht. Soll Ihr Modell auch dort gelten, bewerten Sie die Stationen neu.</translation>
    </message>
    <message>
      <location filename="../core/provenance/models.py" />
      <source>built in</source>
      <translation>mitgeliefert</translation>
    </message>
    <message>
      <location filename="../core/provenance/periods.py" />
      <source>The layer has no return periods on record. Give one for each scenario ({scenarios}) in “Return periods” (RETURN_PERIODS), such as 30,100,1000.</source>
      <translation>Im Layer sind keine Jährlichkeiten vermerkt. Geben Sie unter „Jährlichkeiten“ (RETURN_PERIODS) für jedes Szenario ({scenarios}) eine an, z. B. 30,100,1000.</translation>
    </message>
    <message>
      <location filename="../core/provenance/periods.py" />
      <source>The layer's return periods are used: {years}.</source>
      <translation>Es gelten die im Layer vermerkten Jährlichkeiten: {years}.</translation>
    </message>
    <message>
      <location filename="../core/provenance/periods.py" />
      <source>The return periods {given} were used, although the layer had {recorded}.</source>
      <translation>Gerechnet wurde mit den Jährlichkeiten {given}, obwohl im Layer {recorded} vermerkt war.</translation>
    </message>
    <message>
      <location filename="../core/provenance/record_text.py" />
      <source>A step appears twice.</source>
      <translation>Ein Schritt kommt doppelt vor.</translation>
    </message>
    <message>
      <location filename="../core/remarks.py" />
      <source>{purpose}: using {field}.</source>
      <translation>{purpose}: Verwendet wird {field}.</translation>
    </message>
    <message>
      <location filename="../core/remarks.py" />
      <source>{field}, by the labels of its codes</source>
      <translation>{field}, nach den Klartexten der Codes</translation>
    </message>
    <message>
      <location filename="../core/remarks.py" />
      <source>{field}, in {unit}</source>
      <translation>{field}, in {unit}</translation>
    </message>
    <message>
      <location filename="../core/risk/ahp.py" />
      <source>AHP needs square matrices of one size, with at most {most} criteria, positive judgements, and the reciprocal of each across the diagonal.</source>
      <translation>Für den AHP sind quadratische Matrizen gleicher Größe mit höchstens {most} Kriterien nötig. Alle Paarvergleiche müssen positiv sein, und an der Diagonale gespiegelt muss jeweils der Kehrwert stehen.</translation>
    </message>
    <message>
      <location filename="../core/risk/analyses.py" />
      <source>Layer {layer} has no field expo_1. Run “Exposure” first, or choose the exposure fields.</source>
      <translation>Der Layer {layer} hat kein Attribut expo_1. Führen Sie zuerst „Exposition“ aus oder wählen Sie die Attribute für die Exposition.</translation>
    </message>
    <message>
      <location filename="../core/risk/analyses.py" />
      <source>To go on without, set “Missing values” (MISSING) to assume the worst.</source>
      <translation>Um ohne diese Angaben zu rechnen, stellen Sie „Fehlende Werte“ (MISSING) auf „Schlechtesten Fall annehmen“.</translation>
    </message>
    <message>
      <location filename="../core/risk/attributes.py" />
      <source>{parameter} was given but not used, as the model does not use {name}.</source>
      <translation>{parameter} wurde angegeben, aber nicht verwendet, da das Modell {name} nicht nutzt.</translation>
    </message>
    <message>
      <location filename="../core/risk/attributes.py" />
      <source>Layer {layer} has no field for {inputs}. Choose the fields in the parameters, or add their names to the model. The layer has: {fields}. {advice}</source>
      <translation>Der Layer {layer} hat kein Attribut für {inputs}. Wählen Sie die Attribute in den Parametern oder nehmen Sie ihre Namen ins Modell auf. Vorhanden sind: {fields}. {advice}</translation>
    </message>
    <message>
      <location filename="../core/risk/criticality.py" />
      <source>Power (kVA)</source>
      <translation>Leistung (kVA)</translation>
    </message>
    <message>
      <location filename="../core/risk/criticality.py" />
      <source>Is it in MVA?</source>
      <translation>Ist der Wert in MVA angegeben?</translation>
    </message>
    <message>
      <location filename="../core/risk/criticality.py" />
      <source>Is it in VA?</source>
      <translation>Ist der Wert in VA angegeben?</translation>
    </message>
    <message>
      <location filename="../core/risk/criticality.py" />
      <source>Criticality leaves out {criteria}, for want of a field. That is {share} % of the weight; the other weights were rescaled.</source>
      <translation>In die Kritikalität gehen diese Kriterien nicht ein, weil die Attribute fehlen: {criteria}. Auf sie entfallen {share} % des Gewichts; die übrigen Gewichte wurden neu normiert.</translation>
    </message>
    <message>
      <location filename="../core/risk/criticality.py" />
      <source>The values of {criterion} do not vary, so the model's score limits were used.</source>
      <translation>Die Werte von {criterion} sind alle gleich; es gelten daher die Punktegrenzen des Modells.</translation>
    </message>
    <message>
      <location filename="../core/risk/criticality.py" />
      <source>all experts together</source>
      <translation>alle Fachleute zusammen</translation>
    </message>
    <message>
      <location filename="../core/risk/criticality.py" />
      <source>Inconsistent AHP judgements ({who}): the consistency ratio is {ratio}, above 0.1. Most at odds is {row} against {column}, rated {value}; the other judgements suggest {suggested}.</source>
      <translation>Die AHP-Paarvergleiche sind widersprüchlich ({who}): Das Konsistenzverhältnis liegt mit {ratio} über 0,1. Am stärksten weicht der Vergleich von {row} mit {column} ab ({value}); aus den übrigen Vergleichen ergäbe sich {suggested}.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>The station has no key.</source>
      <translation>Die Station hat keine Kennung.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>Another station has the same key.</source>
      <translation>Eine andere Station hat dieselbe Kennung.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>Field {field} has repeated station keys: {keys}. Nothing was joined to these stations; give each its own key.</source>
      <translation>Das Attribut {field} enthält doppelte Stationskennungen: {keys}. Diesen Stationen wurde nichts zugeordnet; geben Sie jeder eine eindeutige Kennung.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>The row has no station key.</source>
      <translation>In der Zeile fehlt die Stationskennung.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>Several stations have the key {key}.</source>
      <translation>Mehrere Stationen haben die Kennung {key}.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>No station has the key {key}.</source>
      <translation>Keine Station hat die Kennung {key}.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>Keys without one matching station: {keys}.</source>
      <translation>Diese Kennungen lassen sich keiner Station eindeutig zuordnen: {keys}.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>The station has no location.</source>
      <translation>Die Station hat keine Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>Another station is at the same place; one of them gets all.</source>
      <translation>Am selben Ort steht eine weitere Station; alle Anschlüsse werden einer der beiden zugeordnet.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>The row has no location.</source>
      <translation>Die Zeile hat keine Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>The nearest station is {distance} m away, beyond the limit of {limit} m.</source>
      <translation>Die nächste Station ist {distance} m entfernt; zulässig sind {limit} m.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>No usable consumption: counted as one resident.</source>
      <translation>Kein brauchbarer Verbrauch: als ein Einwohner gezählt.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>The consumption is too high for a household, but was counted.</source>
      <translation>Der Verbrauch ist für einen Haushalt zu hoch, wurde aber gezählt.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>Some households use more than 1 GWh a year: {values}. Check their kind and unit.</source>
      <translation>Einige Haushalte verbrauchen mehr als 1 GWh im Jahr: {values}. Prüfen Sie Kundenart und Einheit.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>None of the households has a usable consumption.</source>
      <translation>Keiner der Haushalte hat einen brauchbaren Verbrauch.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/customers.py" />
      <source>{Spelled} households have no usable consumption, and each counts as one resident.</source>
      <comment>plural</comment>
      <extracomment>One household has no usable consumption, and counts as one resident.</extracomment>
      <translation>
        <numerusform>Bei einem Haushalt fehlt ein brauchbarer Verbrauch; er zählt als ein Einwohner.</numerusform>
        <numerusform>Bei {spelled} Haushalten fehlt ein brauchbarer Verbrauch; jeder zählt als ein Einwohner.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/customers.py" />
      <source>{Spelled} connections are of unknown kind, and were not counted.</source>
      <comment>plural</comment>
      <extracomment>One connection is of unknown kind, and was not counted.</extracomment>
      <translation>
        <numerusform>Ein Anschluss mit unbekannter Kundenart wurde nicht gezählt.</numerusform>
        <numerusform>{Spelled} Anschlüsse mit unbekannter Kundenart wurden nicht gezählt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>No house connection belongs to this station.</source>
      <translation>Zu dieser Station gehört kein Hausanschluss.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/customers.py" />
      <source>{Spelled} stations have no house connection, so their residents and businesses stay empty. If they really supply nobody, set “Stations without connections” (UNCONNECTED) to zero.</source>
      <comment>plural</comment>
      <extracomment>One station has no house connection, so its residents and businesses stay empty. If it really supplies nobody, set “Stations without connections” (UNCONNECTED) to zero.</extracomment>
      <translation>
        <numerusform>Einer Station ist kein Hausanschluss zugeordnet; Einwohner und Gewerbe bleiben dort leer. Wird dort tatsächlich niemand versorgt, stellen Sie „Stationen ohne Anschlüsse“ (UNCONNECTED) auf „Als null zählen“.</numerusform>
        <numerusform>{Spelled} Stationen ist kein Hausanschluss zugeordnet; Einwohner und Gewerbe bleiben dort leer. Wird dort tatsächlich niemand versorgt, stellen Sie „Stationen ohne Anschlüsse“ (UNCONNECTED) auf „Als null zählen“.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>Most households in {field} use less than {limit} kWh a year. If the field is in MWh, put “(MWh)” in its heading.</source>
      <translation>Die meisten Haushalte verbrauchen laut {field} weniger als {limit} kWh im Jahr. Falls das Attribut in MWh angegeben ist, schreiben Sie „(MWh)“ in die Überschrift.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>The connections have no field for their kind ({names}), so all count as households and businesses are not counted.</source>
      <translation>Die Anschlüsse haben kein Attribut für die Kundenart ({names}); alle gelten als Haushalte, und Gewerbe werden nicht gezählt.</translation>
    </message>
    <message>
      <location filename="../core/risk/customers.py" />
      <source>The row does not say its kind.</source>
      <translation>In der Zeile fehlt die Kundenart.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/customers.py" />
      <source>{Spelled} connections have no value in {field}, and were not counted.</source>
      <comment>plural</comment>
      <extracomment>One connection has no value in {field}, and was not counted.</extracomment>
      <translation>
        <numerusform>Ein Anschluss ohne Wert in {field} wurde nicht gezählt.</numerusform>
        <numerusform>{Spelled} Anschlüsse ohne Wert in {field} wurden nicht gezählt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/editing.py" />
      <source>The lowest value must be below the highest.</source>
      <translation>Der kleinste Wert muss kleiner als der größte sein.</translation>
    </message>
    <message>
      <location filename="../core/risk/editing.py" />
      <source>Expert</source>
      <translation>Experte</translation>
    </message>
    <message>
      <location filename="../core/risk/editing.py" />
      <source>Every rule uses this. First add a rule that does not.</source>
      <translation>Dieser Eintrag kommt in jeder Regel vor. Fügen Sie zuerst eine Regel ohne ihn hinzu.</translation>
    </message>
    <message>
      <location filename="../core/risk/exposure.py" />
      <source>A threshold must be above 0 m.</source>
      <translation>Eine Schwelle muss über 0 m liegen.</translation>
    </message>
    <message>
      <location filename="../core/risk/exposure.py" />
      <source>Threshold taken from the station type.</source>
      <translation>Schwelle aus der Bauart übernommen.</translation>
    </message>
    <message>
      <location filename="../core/risk/exposure.py" />
      <source>No threshold field was found, so the station types decide.</source>
      <translation>Es wurde kein Attribut für die Schwelle gefunden; sie richtet sich daher nach der Bauart.</translation>
    </message>
    <message>
      <location filename="../core/risk/exposure.py" />
      <source>All stations have the default threshold of {depth} m.</source>
      <translation>Für alle Stationen gilt die Standardschwelle von {depth} m.</translation>
    </message>
    <message>
      <location filename="../core/risk/exposure.py" />
      <source>Default threshold of {depth} m used.</source>
      <translation>Angenommen wurde die Standardschwelle von {depth} m.</translation>
    </message>
    <message>
      <location filename="../core/risk/exposure.py" />
      <source>not a plausible threshold in metres</source>
      <translation>keine plausible Schwelle in Metern</translation>
    </message>
    <message>
      <location filename="../core/risk/exposure.py" />
      <source>Most thresholds in {field} are above {limit} m. If they are centimetres, put “(cm)” in its heading.</source>
      <translation>Die meisten Schwellen in {field} liegen über {limit} m. Falls es Zentimeter sind, schreiben Sie „(cm)“ in die Überschrift.</translation>
    </message>
    <message>
      <location filename="../core/risk/exposure.py" />
      <source>Default radius of {radius} m used.</source>
      <translation>Angenommen wurde der Standardradius von {radius} m.</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Depth (m): {scenario}</source>
      <translation>Wassertiefe (m): {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Velocity (m/s): {scenario}</source>
      <translation>Fließgeschwindigkeit (m/s): {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>State: {scenario}</source>
      <translation>Status: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Exposure: {scenario}</source>
      <translation>Exposition: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Threshold used (m)</source>
      <translation>Angesetzte Schwelle (m)</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Depth class from (m): {scenario}</source>
      <translation>Tiefenklasse ab (m): {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Depth class to (m): {scenario}</source>
      <translation>Tiefenklasse bis (m): {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Threshold reached after (h): {scenario}</source>
      <translation>Schwelle erreicht nach (h): {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Time above the threshold (h): {scenario}</source>
      <translation>Dauer über der Schwelle (h): {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Health index (high is bad)</source>
      <translation>Zustandsindex (hoch = schlecht)</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Criticality index</source>
      <translation>Kritikalitätsindex</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Risk: {scenario}</source>
      <translation>Risiko: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Risk class: {scenario}</source>
      <translation>Risikoklasse: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Priority (1 first)</source>
      <translation>Priorität (1 = höchste)</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Threshold field (m)</source>
      <translation>Attribut für die Schwelle (m)</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Radius field (m)</source>
      <translation>Attribut für den Radius (m)</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Exposure fields, mildest first</source>
      <translation>Attribute für die Exposition, häufigstes Ereignis zuerst</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Health index field</source>
      <translation>Attribut für den Zustandsindex</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Criticality field</source>
      <translation>Attribut für die Kritikalität</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Condition field</source>
      <translation>Attribut für den Zustand</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Ageing field</source>
      <translation>Attribut für die Alterserscheinung</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Material field</source>
      <translation>Attribut für das Material</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Power field (kVA)</source>
      <translation>Attribut für die Bezugsleistung (kVA)</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Node rating field</source>
      <translation>Attribut für die Netzknotenbewertung</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Residents field</source>
      <translation>Attribut für die Einwohner</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Businesses field</source>
      <translation>Attribut für die Gewerbebetriebe</translation>
    </message>
    <message>
      <location filename="../core/risk/fields.py" />
      <source>Critical facilities field</source>
      <translation>Attribut für die kritischen Einrichtungen</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>scenario {number}</source>
      <translation>Szenario {number}</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/flooding.py" />
      <source>There are {spelled} scenarios, but the number of names is {names}. Give one name for each scenario.</source>
      <comment>plural</comment>
      <extracomment>There is one scenario, but the number of names is {names}. Give one name for each scenario.</extracomment>
      <translation>
        <numerusform>Es gibt ein Szenario, die Zahl der Namen ist aber {names}. Geben Sie je Szenario einen Namen an.</numerusform>
        <numerusform>Es gibt {spelled} Szenarien, die Zahl der Namen ist aber {names}. Geben Sie je Szenario einen Namen an.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>No velocity maps were given, so the water counts as still (v = 0).</source>
      <translation>Ohne Karten der Fließgeschwindigkeit gilt das Wasser als stehend (v = 0).</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>No data under the station, so the depth is unknown.</source>
      <translation>Am Standort enthält die Karte keine Daten; die Wassertiefe ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>Part of the footprint is off the raster.</source>
      <translation>Ein Teil der Grundfläche liegt außerhalb des Rasters.</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>Cells with an undeclared no-data value were left out.</source>
      <translation>Zellen mit einem nicht deklarierten Leerwert bleiben unberücksichtigt.</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>No velocity here: still water assumed, exposure may be higher.</source>
      <translation>Die Fließgeschwindigkeit fehlt hier. Angenommen wurde stehendes Wasser; die Exposition kann höher sein.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/flooding.py" />
      <source>{Spelled} flooded stations have no velocity in {raster}. Their exposure assumes still water and may be too low.</source>
      <comment>plural</comment>
      <extracomment>One flooded station has no velocity in {raster}. Its exposure assumes still water and may be too low.</extracomment>
      <translation>
        <numerusform>Für eine überflutete Station enthält {raster} keine Fließgeschwindigkeit. Dort wird stehendes Wasser angenommen; die Exposition kann zu niedrig ausfallen.</numerusform>
        <numerusform>Für {spelled} überflutete Stationen enthält {raster} keine Fließgeschwindigkeit. Dort wird stehendes Wasser angenommen; die Exposition kann zu niedrig ausfallen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>The velocity is implausibly high.</source>
      <translation>Die Fließgeschwindigkeit ist unplausibel hoch.</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>Velocities in {raster} reach {value} m/s. Check “Unit of velocities” (VELOCITY_UNIT).</source>
      <translation>Die Fließgeschwindigkeiten in {raster} erreichen {value} m/s. Prüfen Sie „Einheit der Fließgeschwindigkeit“ (VELOCITY_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>The depth is implausibly great.</source>
      <translation>Die Wassertiefe ist unplausibel groß.</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>The file declares its unit as {unit}. If that is wrong, save a copy without it, for example with the raster calculator.</source>
      <translation>Die Datei gibt als Einheit {unit} an. Ist das falsch, speichern Sie eine Kopie ohne diese Angabe, z. B. mit dem Rasterrechner.</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>They look like centimetres, classes or water levels. For centimetres set “Unit of depths” (DEPTH_UNIT); for water levels give the terrain (TERRAIN).</source>
      <translation>Die Werte sind vermutlich Zentimeter, Klassen oder Wasserspiegellagen. Stellen Sie bei Zentimetern „Einheit der Wassertiefe“ (DEPTH_UNIT) um; geben Sie bei Wasserspiegellagen das Geländemodell an (TERRAIN).</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>Check “Unit of depths” (DEPTH_UNIT), which also applies to the terrain.</source>
      <translation>Prüfen Sie „Einheit der Wassertiefe“ (DEPTH_UNIT); sie gilt auch für das Gelände.</translation>
    </message>
    <message>
      <location filename="../core/risk/flooding.py" />
      <source>Depths from {raster} reach {depth} m.</source>
      <translation>Die Tiefen aus {raster} erreichen {depth} m.</translation>
    </message>
    <message>
      <location filename="../core/risk/health.py" />
      <source>No rule of the model covers these values.</source>
      <translation>Keine Regel des Modells deckt diese Werte ab.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/health.py" />
      <source>No rule fires for {spelled} stations, so they have no health index. Add rules that cover them.</source>
      <comment>plural</comment>
      <extracomment>No rule fires for one station, so it has no health index. Add rules that cover it.</extracomment>
      <translation>
        <numerusform>Bei einer Station greift keine Regel; der Zustandsindex fehlt dort. Ergänzen Sie passende Regeln.</numerusform>
        <numerusform>Bei {spelled} Stationen greift keine Regel; der Zustandsindex fehlt dort. Ergänzen Sie passende Regeln.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/health.py" />
      <source>Some stations lack {count} health inputs at once, too many to find the worst or best case. Fill in more values, or leave such stations empty.</source>
      <translation>Einigen Stationen fehlen {count} Zustandsangaben zugleich; das sind zu viele, um den schlechtesten oder besten Fall zu bestimmen. Ergänzen Sie Werte oder lassen Sie das Ergebnis dort leer.</translation>
    </message>
    <message>
      <location filename="../core/risk/index.py" />
      <source>exposure</source>
      <translation>Exposition</translation>
    </message>
    <message>
      <location filename="../core/risk/index.py" />
      <source>health</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <location filename="../core/risk/index.py" />
      <source>criticality</source>
      <translation>Kritikalität</translation>
    </message>
    <message>
      <location filename="../core/risk/index.py" />
      <source>All inputs must have one value for each station.</source>
      <translation>Alle Eingaben brauchen genau einen Wert je Station.</translation>
    </message>
    <message>
      <location filename="../core/risk/index.py" />
      <source>The risk index leaves out {absent}, for want of fields. The weights were rescaled: {weights}.</source>
      <translation>In den Risikoindex gehen diese Komponenten nicht ein, weil die Attribute fehlen: {absent}. Die Gewichte wurden neu normiert: {weights}.</translation>
    </message>
    <message>
      <location filename="../core/risk/index.py" />
      <source>Not assessed: no value for {components}.</source>
      <translation>Nicht bewertet: kein Wert für {components}.</translation>
    </message>
    <message>
      <location filename="../core/risk/index.py" />
      <source>The priority rests on only some of the scenarios.</source>
      <translation>Die Priorität beruht nur auf einem Teil der Szenarien.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/index.py" />
      <source>Nothing is known of the water at {count} of {total} stations. They have no risk index, which does not mean safe.</source>
      <comment>plural</comment>
      <extracomment>Nothing is known of the water at {count} of {total} stations. It has no risk index, which does not mean safe.</extracomment>
      <translation>
        <numerusform>Bei {count} von {total} Stationen ist die Wassertiefe unbekannt. Dort fehlt der Risikoindex; eine Gefährdung ist nicht ausgeschlossen.</numerusform>
        <numerusform>Bei {count} von {total} Stationen ist die Wassertiefe unbekannt. Dort fehlt der Risikoindex; eine Gefährdung ist nicht ausgeschlossen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/index.py" />
      <source>{count} of {total} stations have no risk index for want of health or criticality, and water is known to reach {wet} of them. They are not assessed, which does not mean safe; the field “note” gives the reasons.</source>
      <comment>plural</comment>
      <extracomment>{count} of {total} stations has no risk index for want of health or criticality, and water is known to reach {wet} of them. It is not assessed, which does not mean safe; the field “note” gives the reasons.</extracomment>
      <translation>
        <numerusform>{count} von {total} Stationen ist nicht bewertet, weil Zustand oder Kritikalität fehlen; davon nachweislich im Wasser: {wet}. Eine Gefährdung ist nicht ausgeschlossen. Die Gründe stehen im Attribut „note“.</numerusform>
        <numerusform>{count} von {total} Stationen sind nicht bewertet, weil Zustand oder Kritikalität fehlen; davon nachweislich im Wasser: {wet}. Eine Gefährdung ist nicht ausgeschlossen. Die Gründe stehen im Attribut „note“.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/inputs.py" />
      <source>The model takes the inputs {known}; given: {given}.</source>
      <translation>Das Modell kennt die Eingaben {known}; angegeben: {given}.</translation>
    </message>
    <message>
      <location filename="../core/risk/inputs.py" />
      <source>not assessed</source>
      <translation>nicht bewertet</translation>
    </message>
    <message>
      <location filename="../core/risk/inputs.py" />
      <source>worst case assumed</source>
      <translation>schlechtester Fall angenommen</translation>
    </message>
    <message>
      <location filename="../core/risk/inputs.py" />
      <source>best case assumed</source>
      <translation>bester Fall angenommen</translation>
    </message>
    <message>
      <location filename="../core/risk/inputs.py" />
      <source>{field}: no value, {consequence}.</source>
      <translation>{field}: kein Wert, {consequence}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/inputs.py" />
      <source>{Spelled} stations have no value in {field} ({consequence}).</source>
      <comment>plural</comment>
      <extracomment>One station has no value in {field} ({consequence}).</extracomment>
      <translation>
        <numerusform>Bei einer Station fehlt der Wert in {field} ({consequence}).</numerusform>
        <numerusform>Bei {spelled} Stationen fehlt der Wert in {field} ({consequence}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/judgements.py" />
      <source>{value} is a date: a spreadsheet has turned a fraction such as 1/3 into it. Format the cells as text and enter the fraction again.</source>
      <translation>{value} ist ein Datum: Eine Tabellenkalkulation hat einen Bruch wie 1/3 umgewandelt. Formatieren Sie die Zellen als Text und geben Sie den Bruch erneut ein.</translation>
    </message>
    <message>
      <location filename="../core/risk/judgements.py" />
      <source>{value} is not a judgement from 1/9 to 9.</source>
      <translation>{value} ist kein Vergleichswert zwischen 1/9 und 9.</translation>
    </message>
    <message>
      <location filename="../core/risk/judgements.py" />
      <source>row {row}, column {column} ({first} against {second})</source>
      <translation>Zeile {row}, Spalte {column} ({first} gegen {second})</translation>
    </message>
    <message>
      <location filename="../core/risk/judgements.py" />
      <source>A criterion against itself must be 1.</source>
      <translation>Der Vergleich eines Kriteriums mit sich selbst muss 1 ergeben.</translation>
    </message>
    <message>
      <location filename="../core/risk/judgements.py" />
      <source>{value} is not the reciprocal of the {opposite} across the diagonal.</source>
      <translation>{value} ist nicht der Kehrwert des gespiegelten Eintrags {opposite}.</translation>
    </message>
    <message>
      <location filename="../core/risk/matrix_import.py" />
      <source>These judgements cannot be used:</source>
      <translation>Diese Paarvergleiche sind nicht verwendbar:</translation>
    </message>
    <message>
      <location filename="../core/risk/matrix_import.py" />
      <source>The model has {size} criteria, but the table has {rows} × {columns} cells.</source>
      <translation>Das Modell hat {size} Kriterien, die Tabelle aber {rows} × {columns} Zellen.</translation>
    </message>
    <message>
      <location filename="../core/risk/matrix_import.py" />
      <source>The headings {headings} are not the model's criteria: {criteria}. Rename them, or copy only the numbers, in the model's order.</source>
      <translation>Die Überschriften {headings} sind nicht die Kriterien des Modells: {criteria}. Benennen Sie sie um oder kopieren Sie nur die Zahlen, in der Reihenfolge des Modells.</translation>
    </message>
    <message>
      <location filename="../core/risk/model_file.py" />
      <source>The model cannot be saved:</source>
      <translation>Das Modell kann nicht gespeichert werden:</translation>
    </message>
    <message>
      <location filename="../core/risk/model_reader.py" />
      <source>{name} is used twice.</source>
      <translation>{name} wird zweimal verwendet.</translation>
    </message>
    <message>
      <location filename="../core/risk/model_reader.py" />
      <source>a threshold in metres, below {high}</source>
      <translation>eine Schwelle in Metern, unter {high}</translation>
    </message>
    <message>
      <location filename="../core/risk/model_reader.py" />
      <source>Curve {curve}, row {row}: the depth must be greater than in the row before.</source>
      <translation>Kurve {curve}, Zeile {row}: Die Tiefe muss größer sein als in der Zeile davor.</translation>
    </message>
    <message>
      <location filename="../core/risk/model_reader.py" />
      <source>Curve {curve} falls from {earlier} to {later} in row {row}. Deeper water cannot do less damage.</source>
      <translation>Die Kurve {curve} fällt in Zeile {row} von {earlier} auf {later}. Mit steigender Wassertiefe darf der Schaden nicht abnehmen.</translation>
    </message>
    <message>
      <location filename="../core/risk/model_reader.py" />
      <source>one word of letters, digits and _ that is not a keyword of the rules</source>
      <translation>ein Wort aus Buchstaben, Ziffern und _, das kein Schlüsselwort der Regeln ist</translation>
    </message>
    <message>
      <location filename="../core/risk/model_reader.py" />
      <source>a shape of some width</source>
      <translation>eine Form mit einer Breite über 0</translation>
    </message>
    <message>
      <location filename="../core/risk/model_reader.py" />
      <source>The weights add up to {total}, not to 1.</source>
      <translation>Die Gewichte ergeben zusammen {total}, nicht 1.</translation>
    </message>
    <message>
      <location filename="../core/risk/off_map.py" />
      <source>Read as {crs}, no station of {layer} lies on the flood map.</source>
      <translation>Mit dem KBS {crs} liegt keine Station aus {layer} auf der Gefahrenkarte.</translation>
    </message>
    <message>
      <location filename="../core/risk/open_verdicts.py" />
      <source>The depth class leaves it open whether the water reaches the threshold: {scenarios}.</source>
      <translation>Die Tiefenklasse lässt offen, ob das Wasser die Schwelle erreicht: {scenarios}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/open_verdicts.py" />
      <source>At {spelled} stations the depth class leaves it open whether they fail; see the field “note”. These results take one depth for each class. To see how much turns on that, assess again with another choice of “A class counts as” (CLASS_DEPTH).</source>
      <comment>plural</comment>
      <extracomment>At one station the depth class leaves it open whether it fails; see the field “note”. These results take one depth for each class. To see how much turns on that, assess again with another choice of “A class counts as” (CLASS_DEPTH).</extracomment>
      <translation>
        <numerusform>Bei einer Station lässt die Tiefenklasse offen, ob sie ausfällt; siehe das Attribut „note“. Gerechnet wurde mit einer festen Wassertiefe je Klasse. Wie viel davon abhängt, zeigt eine neue Bewertung mit anderer Einstellung unter „Ansatz je Tiefenklasse“ (CLASS_DEPTH).</numerusform>
        <numerusform>Bei {spelled} Stationen lässt die Tiefenklasse offen, ob sie ausfallen; siehe das Attribut „note“. Gerechnet wurde mit einer festen Wassertiefe je Klasse. Wie viel davon abhängt, zeigt eine neue Bewertung mit anderer Einstellung unter „Ansatz je Tiefenklasse“ (CLASS_DEPTH).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/order.py" />
      <source>Scenario {later} is milder than scenario {earlier}, but the mildest must come first. By the stations' exposure, the order is {order}.</source>
      <translation>Im Szenario {later} ist die Überflutung geringer als im Szenario {earlier}; das häufigste Ereignis muss aber zuerst stehen. Aus der Exposition der Stationen ergibt sich die Reihenfolge {order}.</translation>
    </message>
    <message>
      <location filename="../core/risk/order.py" />
      <source>The {count} depth maps cover different stations, so they seem to be tiles, but each was taken as a scenario. Give their folder or ZIP instead, or set “One scenario is” (BY_FOLDER) to “All maps of one folder”.</source>
      <translation>Die {count} Wassertiefenkarten decken verschiedene Stationen ab und sind vermutlich Kacheln; gerechnet wurde aber jede als eigenes Szenario. Geben Sie stattdessen ihren Ordner oder ihre ZIP-Datei an, oder stellen Sie „Ein Szenario besteht aus“ (BY_FOLDER) auf „Allen Karten eines Ordners“.</translation>
    </message>
    <message>
      <location filename="../core/risk/order.py" />
      <source>Given as depths, but named like velocities: {rasters}. Depths belong in DEPTH, and velocities in VELOCITY.</source>
      <translation>Als Tiefen angegeben, aber wie Fließgeschwindigkeiten benannt: {rasters}. Tiefen gehören in DEPTH, Fließgeschwindigkeiten in VELOCITY.</translation>
    </message>
    <message>
      <location filename="../core/risk/order.py" />
      <source>Given as velocities, but named like depths: {rasters}. Depths belong in DEPTH, and velocities in VELOCITY.</source>
      <translation>Als Fließgeschwindigkeiten angegeben, aber wie Tiefen benannt: {rasters}. Tiefen gehören in DEPTH, Fließgeschwindigkeiten in VELOCITY.</translation>
    </message>
    <message>
      <location filename="../core/risk/order.py" />
      <source>The velocity rasters seem to be in another order than the depth rasters, so the exposures may be wrong. To match {depths}, give them as {velocities}.</source>
      <translation>Die Raster der Fließgeschwindigkeit stehen anscheinend in einer anderen Reihenfolge als die der Tiefe, daher kann die Exposition falsch sein. Damit sie zu {depths} passen, geben Sie sie in der Reihenfolge {velocities} an.</translation>
    </message>
    <message>
      <location filename="../core/risk/rule_check.py" />
      <source>exactly {value}</source>
      <translation>genau {value}</translation>
    </message>
    <message>
      <location filename="../core/risk/rules.py" />
      <source>A rule may have at most {most} characters.</source>
      <translation>Eine Regel darf höchstens {most} Zeichen lang sein.</translation>
    </message>
    <message>
      <location filename="../core/risk/rules.py" />
      <source>the end of the rule</source>
      <translation>das Ende der Regel</translation>
    </message>
    <message>
      <location filename="../core/risk/rules.py" />
      <source>A rule may be nested at most {most} deep.</source>
      <translation>Eine Regel darf höchstens {most} Ebenen tief verschachtelt sein.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>Outside the depth raster.</source>
      <translation>Außerhalb des Tiefenrasters.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/sample_remarks.py" />
      <source>{count} of {total} stations lie outside {raster}. Their results are empty, which does not mean dry. If that is unexpected, check the layers' CRS.</source>
      <comment>plural</comment>
      <extracomment>{count} of {total} stations lies outside {raster}. Its results are empty, which does not mean dry. If that is unexpected, check the layers' CRS.</extracomment>
      <translation>
        <numerusform>{count} von {total} Stationen liegt außerhalb von {raster}. Die Ergebnisse bleiben dort leer; eine Überflutung ist nicht ausgeschlossen. Falls das unerwartet ist, prüfen Sie das KBS der Layer.</numerusform>
        <numerusform>{count} von {total} Stationen liegen außerhalb von {raster}. Die Ergebnisse bleiben dort leer; eine Überflutung ist nicht ausgeschlossen. Falls das unerwartet ist, prüfen Sie das KBS der Layer.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>It is unknown what the map's value here means.</source>
      <translation>Die Bedeutung des Kartenwerts an dieser Stelle ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>It is unknown what the map means in part of the footprint, where it may be deeper.</source>
      <translation>Auf einem Teil der Grundfläche ist die Bedeutung des Kartenwerts unbekannt; dort kann das Wasser tiefer sein.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>No data under the station, but water {depth} m deep is adjacent; a buffer of {distance} m would reach it.</source>
      <translation>Am Standort enthält die Karte keine Daten, direkt daneben steht das Wasser aber {depth} m hoch; ein Puffer von {distance} m würde es erfassen.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>The station is on a dry island, perhaps its own building, with water {depth} m deep close by; a buffer of {distance} m would reach it.</source>
      <translation>Die Station liegt auf einer trockenen Insel, vermutlich dem eigenen Gebäude; direkt daneben steht das Wasser {depth} m hoch. Ein Puffer von {distance} m würde es erfassen.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>Some stations stand on cells without data right beside water; see their notes. If buildings are cut out of the flood map, set “Extra buffer” (BUFFER).</source>
      <translation>Einige Stationen stehen auf Zellen ohne Daten direkt am Wasser; siehe ihre Hinweise. Sind Gebäude aus der Gefahrenkarte ausgeschnitten, geben Sie unter „Zusätzlicher Puffer“ (BUFFER) einen Abstand an.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>Some stations count as dry, but stand on islands of a building's size amid water; see their notes. If the flood map leaves buildings dry, set “Extra buffer” (BUFFER).</source>
      <translation>Einige Stationen gelten als trocken, stehen aber auf gebäudegroßen Inseln mitten im Wasser; siehe ihre Hinweise. Lässt die Gefahrenkarte Gebäude trocken, geben Sie unter „Zusätzlicher Puffer“ (BUFFER) einen Abstand an.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>The threshold is already reached in the first step.</source>
      <translation>Die Schwelle ist schon im ersten Zeitschritt erreicht.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>The threshold is still reached in the last step, so the flood may last longer.</source>
      <translation>Die Schwelle ist im letzten Zeitschritt noch erreicht; die Überflutung kann also länger dauern.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>Only the file's maximum reaches the threshold, between two of its steps.</source>
      <translation>Die Schwelle wird nur vom Maximalwert der Datei erreicht, zwischen zwei Zeitschritten.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/sample_remarks.py" />
      <source>{Spelled} footprints span more than {most} cells of {raster}, and are not sampled. Check their geometry, radius and buffer.</source>
      <comment>plural</comment>
      <extracomment>One footprint spans more than {most} cells of {raster}, and is not sampled. Check its geometry, radius and buffer.</extracomment>
      <translation>
        <numerusform>Eine Grundfläche umfasst mehr als {most} Zellen von {raster} und wird nicht ausgewertet. Prüfen Sie Geometrie, Radius und Puffer.</numerusform>
        <numerusform>{Spelled} Grundflächen umfassen mehr als {most} Zellen von {raster} und werden nicht ausgewertet. Prüfen Sie Geometrie, Radius und Puffer.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>The footprint is too large to be sampled.</source>
      <translation>Die Grundfläche ist zu groß für die Auswertung.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>There is a water level but no terrain, so the depth is unknown.</source>
      <translation>Zur Wasserspiegellage fehlt die Geländehöhe; die Wassertiefe ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>The terrain is missing under part of the water.</source>
      <translation>Auf einem Teil der überfluteten Fläche fehlt die Geländehöhe.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/sample_remarks.py" />
      <source>At {spelled} stations, the water level in {raster} has no terrain beneath it. Check the terrain's extent and gaps.</source>
      <comment>plural</comment>
      <extracomment>At one station, the water level in {raster} has no terrain beneath it. Check the terrain's extent and gaps.</extracomment>
      <translation>
        <numerusform>Bei einer Station fehlt zur Wasserspiegellage aus {raster} die Geländehöhe. Prüfen Sie Ausdehnung und Lücken des Geländemodells.</numerusform>
        <numerusform>Bei {spelled} Stationen fehlt zur Wasserspiegellage aus {raster} die Geländehöhe. Prüfen Sie Ausdehnung und Lücken des Geländemodells.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>Raster {raster} holds {values}, which cannot be real and was read as “no data”. Declare it as the raster's no-data value.</source>
      <translation>Das Raster {raster} enthält {values}. Das kann kein echter Wert sein und wurde als „keine Daten“ gelesen. Tragen Sie ihn als Leerwert des Rasters ein.</translation>
    </message>
    <message>
      <location filename="../core/risk/sample_remarks.py" />
      <source>Scenario {numbers}: {text}</source>
      <translation>Szenario {numbers}: {text}</translation>
    </message>
    <message>
      <location filename="../core/risk/settings.py" />
      <source>Radius around points (m)</source>
      <translation>Radius um Punkte (m)</translation>
    </message>
    <message>
      <location filename="../core/risk/settings.py" />
      <source>Extra buffer (m)</source>
      <translation>Zusätzlicher Puffer (m)</translation>
    </message>
    <message>
      <location filename="../core/risk/settings.py" />
      <source>Greatest distance to a station (m)</source>
      <translation>Maximaler Abstand zur Station (m)</translation>
    </message>
    <message>
      <location filename="../core/risk/supply.py" />
      <source>Choose the house connections, the critical facilities, or both.</source>
      <translation>Wählen Sie die Hausanschlüsse, die kritischen Einrichtungen oder beide.</translation>
    </message>
    <message>
      <location filename="../core/risk/supply.py" />
      <source>Choose the field of {layer} that holds the yearly consumption. It has: {fields}.</source>
      <translation>Wählen Sie das Attribut von {layer} mit dem Jahresverbrauch. Vorhanden sind: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/risk/supply.py" />
      <source>{layer}: joined by key.</source>
      <translation>{layer}: über die Kennung zugeordnet.</translation>
    </message>
    <message>
      <location filename="../core/risk/supply.py" />
      <source>{layer}: given to the nearest station.</source>
      <translation>{layer}: der nächstgelegenen Station zugeordnet.</translation>
    </message>
    <message>
      <location filename="../core/risk/supply.py" />
      <source>{rows} cannot be joined to {stations}. Choose the station key field of both, or use layers with geometry.</source>
      <translation>{rows} lässt sich {stations} nicht zuordnen. Wählen Sie bei beiden das Attribut für die Stationskennung oder verwenden Sie Layer mit Geometrie.</translation>
    </message>
    <message>
      <location filename="../core/risk/supply.py" />
      <source>No row of {rows} belongs to a station of {stations}. Check the key fields, or the CRS and the greatest distance. The first row: {reason}</source>
      <translation>Keine Zeile von {rows} gehört zu einer Station aus {stations}. Prüfen Sie die Attribute für die Kennung oder das KBS und den maximalen Abstand. Zur ersten Zeile: {reason}</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/risk/supply.py" />
      <source>In {layer}, {count} of {total} rows have no station, and were not counted: rows {rows}.</source>
      <comment>plural</comment>
      <extracomment>In {layer}, {count} of {total} rows has no station, and was not counted: row {rows}.</extracomment>
      <translation>
        <numerusform>In {layer} lässt sich {count} von {total} Zeilen keiner Station zuordnen und wurde nicht gezählt: Zeile {rows}.</numerusform>
        <numerusform>In {layer} lassen sich {count} von {total} Zeilen keiner Station zuordnen und wurden nicht gezählt: Zeilen {rows}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Station key of the connections</source>
      <translation>Attribut für die Station des Anschlusses</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Station key of the facilities</source>
      <translation>Attribut für die Station der Einrichtung</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Yearly consumption field (kWh)</source>
      <translation>Attribut für den Jahresverbrauch (kWh)</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Kind of connection field</source>
      <translation>Attribut für die Kundenart</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Residents</source>
      <translation>Einwohner</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Businesses</source>
      <translation>Gewerbe</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Critical facilities</source>
      <translation>Kritische Einrichtungen</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Row</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Content</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <location filename="../core/risk/supply_fields.py" />
      <source>Has a station (1 yes, 0 no)</source>
      <translation>Zugeordnet (1 = ja, 0 = nein)</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>condition</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>ageing</source>
      <translation>Alterserscheinung</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>very good</source>
      <translation>sehr gut</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>good</source>
      <translation>gut</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>poor</source>
      <translation>schlecht</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>very poor</source>
      <translation>sehr schlecht</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>very new</source>
      <translation>sehr neu</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>new</source>
      <translation>neu</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>old</source>
      <translation>alt</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>very old</source>
      <translation>sehr alt</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>power</source>
      <translation>Leistung</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>node</source>
      <translation>Netzknoten</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>residents</source>
      <translation>Einwohner</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>businesses</source>
      <translation>Gewerbe</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>facilities</source>
      <translation>Einrichtungen</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>compact</source>
      <translation>Kompaktstation</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>pole</source>
      <translation>Maststation</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>If {condition}, the health index is {outcome}.</source>
      <translation>Wenn {condition}, ist der Zustandsindex {outcome}.</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>{variable} is {term}</source>
      <translation>{variable} {term} ist</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>{variable} is not {term}</source>
      <translation>{variable} nicht {term} ist</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>not {condition}</source>
      <translation>nicht {condition}</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>and</source>
      <translation>und</translation>
    </message>
    <message>
      <location filename="../core/risk/wording.py" />
      <source>or</source>
      <translation>oder</translation>
    </message>
    <message>
      <location filename="../core/sample/study.py" />
      <source>Rare flood</source>
      <translation>Seltenes Ereignis</translation>
    </message>
    <message>
      <location filename="../core/sample/study.py" />
      <source>Exceptional flood</source>
      <translation>Außergewöhnliches Ereignis</translation>
    </message>
    <message>
      <location filename="../core/sample/study.py" />
      <source>Extreme flood</source>
      <translation>Extremes Ereignis</translation>
    </message>
    <message>
      <location filename="../core/sample/study.py" />
      <source>Sample town (synthetic)</source>
      <translation>Beispielort (synthetisch)</translation>
    </message>
    <message>
      <location filename="../core/sampling/raster.py" />
      <source>These heights are stored in 16 bits (Float16), which at 300 m means steps of 25 cm: {rasters}. The depths may be off by as much. Use Float32 rasters.</source>
      <translation>Diese Höhen sind mit 16 Bit gespeichert (Float16), bei 300 m also in Stufen von 25 cm: {rasters}. Die Wassertiefen können ebenso stark abweichen. Verwenden Sie Raster vom Typ Float32.</translation>
    </message>
    <message>
      <location filename="../core/settings.py" />
      <source>The setting {name} must be one of {choices}, but is {value}.</source>
      <translation>Die Einstellung {name} muss einen der Werte {choices} haben. Angegeben ist {value}.</translation>
    </message>
    <message>
      <location filename="../core/settings.py" />
      <source>The settings must be of type {wanted}, but are of type {kind}.</source>
      <translation>Die Einstellungen müssen vom Typ {wanted} sein, sind aber vom Typ {kind}.</translation>
    </message>
    <message>
      <location filename="../core/settings.py" />
      <source>The setting {name} must be a number from {low} to {high}, but is {value}.</source>
      <translation>Die Einstellung {name} muss eine Zahl von {low} bis {high} sein. Angegeben ist {value}.</translation>
    </message>
    <message>
      <location filename="../core/settings.py" />
      <source>The setting {name} must be a whole number, but is {value}.</source>
      <translation>Die Einstellung {name} muss eine ganze Zahl sein. Angegeben ist {value}.</translation>
    </message>
    <message>
      <location filename="../core/stats/cluster_analysis.py" />
      <source>The setting distance_m applies only with neighbours=NeighbourRule.DISTANCE_BAND.</source>
      <translation>Die Einstellung distance_m gilt nur mit neighbours=NeighbourRule.DISTANCE_BAND.</translation>
    </message>
    <message>
      <location filename="../core/stats/cluster_analysis.py" />
      <source>Queen contiguity needs polygons, and {layer} has none. Choose nearest neighbours or a distance band.</source>
      <translation>Die Queen-Nachbarschaft braucht Polygone, und {layer} hat keine. Wählen Sie nächste Nachbarn oder ein Distanzband.</translation>
    </message>
    <message>
      <location filename="../core/stats/cluster_analysis.py" />
      <source>Distance band used: {distance} m.</source>
      <translation>Verwendetes Distanzband: {distance} m.</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Fields</source>
      <translation>Attribute</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Risk field</source>
      <translation>Attribut für das Risiko</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Outage field</source>
      <translation>Attribut für den Ausfall</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Local Moran: {field}</source>
      <translation>Lokaler Moran: {field}</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Local Moran: {field}, p</source>
      <translation>Lokaler Moran: {field}, p</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Local Moran: {field}, corrected p</source>
      <translation>Lokaler Moran: {field}, korrigiertes p</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Local Moran: {field}, label</source>
      <translation>Lokaler Moran: {field}, Einstufung</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Getis-Ord Gi*: {field}</source>
      <translation>Getis-Ord Gi*: {field}</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Getis-Ord Gi*: {field}, p</source>
      <translation>Getis-Ord Gi*: {field}, p</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Getis-Ord Gi*: {field}, corrected p</source>
      <translation>Getis-Ord Gi*: {field}, korrigiertes p</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Getis-Ord Gi*: {field}, label</source>
      <translation>Getis-Ord Gi*: {field}, Einstufung</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Local Geary: {field}</source>
      <translation>Lokaler Geary: {field}</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Local Geary: {field}, p</source>
      <translation>Lokaler Geary: {field}, p</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Local Geary: {field}, corrected p</source>
      <translation>Lokaler Geary: {field}, korrigiertes p</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Local Geary: {field}, label</source>
      <translation>Lokaler Geary: {field}, Einstufung</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Change of cluster</source>
      <translation>Entwicklung des Clusters</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Field</source>
      <translation>Attribut</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Neighbours</source>
      <translation>Nachbarn</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Moran's I</source>
      <translation>Morans I</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Expected</source>
      <translation>Erwartungswert</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Variance</source>
      <translation>Varianz</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>z-score</source>
      <translation>z-Wert</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>p, analytic</source>
      <translation>p, analytisch</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>p, by permutation</source>
      <translation>p, Permutation</translation>
    </message>
    <message>
      <location filename="../core/stats/fields.py" />
      <source>Outcome</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../core/stats/labelling.py" />
      <source>{field}: unusual neighbours, but on the wrong side of the mean for a label.</source>
      <translation>{field}: Die Nachbarn sind auffällig, liegen für eine Einstufung aber auf der falschen Seite des Mittelwerts.</translation>
    </message>
    <message>
      <location filename="../core/stats/labelling.py" />
      <source>Some features have all others as neighbours, so nothing local can be said of them. Choose fewer neighbours or a shorter distance.</source>
      <translation>Einige Objekte haben alle anderen als Nachbarn; eine lokale Aussage ist dort nicht möglich. Wählen Sie weniger Nachbarn oder eine kürzere Entfernung.</translation>
    </message>
    <message>
      <location filename="../core/stats/labelling.py" />
      <source>The values of {field} are strongly skewed, so analytic p-values are too small. Prefer permutations.</source>
      <translation>Die Werte von {field} sind stark schief verteilt; analytische p-Werte fallen daher zu klein aus. Verwenden Sie besser den Permutationstest.</translation>
    </message>
    <message>
      <location filename="../core/stats/labelling.py" />
      <source>{permutations} permutations are too few for a lone feature to pass the correction: among {count} features, {together} must reach the smallest possible p together.</source>
      <translation>Mit {permutations} Permutationen kann ein einzelnes Objekt nach der Korrektur nicht signifikant werden: Von {count} Objekten müssten {together} zugleich den kleinstmöglichen p-Wert erreichen.</translation>
    </message>
    <message>
      <location filename="../core/stats/labelling.py" />
      <source>{permutations} permutations are too few for any feature to pass the correction.</source>
      <translation>Mit {permutations} Permutationen kann nach der Korrektur kein Objekt signifikant werden.</translation>
    </message>
    <message>
      <location filename="../core/stats/labelling.py" />
      <source>{needed} permutations would do.</source>
      <translation>{needed} Permutationen würden genügen.</translation>
    </message>
    <message>
      <location filename="../core/stats/labelling.py" />
      <source>It would take {needed}, more than the {most} possible; test a smaller area instead.</source>
      <translation>Nötig wären {needed}, möglich sind höchstens {most}. Testen Sie stattdessen ein kleineres Gebiet.</translation>
    </message>
    <message>
      <location filename="../core/stats/moran_analysis.py" />
      <source>With fewer than {needed} permutations, p_perm cannot reach 0.05.</source>
      <translation>Mit weniger als {needed} Permutationen kann p_perm 0,05 nicht erreichen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/stats/neighbours.py" />
      <source>{k} neighbours were asked for, but only {spelled} features have a value. Choose fewer neighbours.</source>
      <comment>plural</comment>
      <extracomment>{k} neighbours were asked for, but only one feature has a value. Choose fewer neighbours.</extracomment>
      <translation>
        <numerusform>Verlangt sind {k} Nachbarn, aber nur ein Objekt hat einen Wert. Wählen Sie weniger Nachbarn.</numerusform>
        <numerusform>Verlangt sind {k} Nachbarn, aber nur {spelled} Objekte haben einen Wert. Wählen Sie weniger Nachbarn.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/stats/neighbours.py" />
      <source>That would make {count} pairs of neighbours, and at most {most} are possible. Choose a shorter distance or fewer neighbours.</source>
      <translation>Das ergäbe {count} Nachbarpaare; möglich sind höchstens {most}. Wählen Sie eine kürzere Entfernung oder weniger Nachbarn.</translation>
    </message>
    <message>
      <location filename="../core/stats/observations.py" />
      <source>The coordinates do not fit the layer's CRS.</source>
      <translation>Die Koordinaten passen nicht zum KBS des Layers.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/stats/observations.py" />
      <source>{Spelled} features were left out because their coordinates do not fit the CRS.</source>
      <comment>plural</comment>
      <extracomment>One feature was left out because its coordinates do not fit the CRS.</extracomment>
      <translation>
        <numerusform>Ein Objekt bleibt unberücksichtigt, weil die Koordinaten nicht zum KBS passen.</numerusform>
        <numerusform>{Spelled} Objekte bleiben unberücksichtigt, weil die Koordinaten nicht zum KBS passen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/stats/observations.py" />
      <source>Layer {layer} has no field risk_1. Choose the fields to test from: {fields}.</source>
      <translation>Der Layer {layer} hat kein Attribut risk_1. Wählen Sie die zu prüfenden Attribute aus diesen: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/stats/observations.py" />
      <source>Choose from 1 to {most} fields.</source>
      <translation>Wählen Sie 1 bis {most} Attribute.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/stats/patterns.py" />
      <source>Field {field} has a number for only {spelled} usable features; at least {fewest} are needed. Choose a field of numbers.</source>
      <comment>plural</comment>
      <extracomment>Field {field} has a number for only one usable feature; at least {fewest} are needed. Choose a field of numbers.</extracomment>
      <translation>
        <numerusform>Das Attribut {field} enthält nur bei einem verwendbaren Objekt eine Zahl; nötig sind mindestens {fewest}. Wählen Sie ein numerisches Attribut.</numerusform>
        <numerusform>Das Attribut {field} enthält nur bei {spelled} verwendbaren Objekten eine Zahl; nötig sind mindestens {fewest}. Wählen Sie ein numerisches Attribut.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/stats/patterns.py" />
      <source>Field {field} is constant: every feature has {value}, so there is no pattern to test. Leave this field out.</source>
      <translation>Das Attribut {field} ist konstant: Alle Objekte haben den Wert {value}; ein Muster lässt sich nicht prüfen. Lassen Sie dieses Attribut weg.</translation>
    </message>
    <message>
      <location filename="../core/stats/patterns.py" />
      <source>{field}: no value, so left out.</source>
      <translation>{field}: kein Wert, daher nicht berücksichtigt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/stats/patterns.py" />
      <source>{Spelled} features have no value in {field}, and were left out before neighbours were found.</source>
      <comment>plural</comment>
      <extracomment>One feature has no value in {field}, and was left out before neighbours were found.</extracomment>
      <translation>
        <numerusform>Ein Objekt ohne Wert in {field} bleibt unberücksichtigt, auch bei der Nachbarsuche.</numerusform>
        <numerusform>{Spelled} Objekte ohne Wert in {field} bleiben unberücksichtigt, auch bei der Nachbarsuche.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/stats/patterns.py" />
      <source>Another feature is at the same place.</source>
      <translation>Ein anderes Objekt liegt am selben Ort.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/stats/patterns.py" />
      <source>{Spelled} features are at the same place as another. Check for duplicates, which look like a cluster.</source>
      <comment>plural</comment>
      <extracomment>One feature is at the same place as another. Check for duplicates, which look like a cluster.</extracomment>
      <translation>
        <numerusform>Ein Objekt liegt am selben Ort wie ein anderes. Suchen Sie nach Dubletten; sie täuschen ein Cluster vor.</numerusform>
        <numerusform>{Spelled} Objekte liegen am selben Ort wie ein anderes. Suchen Sie nach Dubletten; sie täuschen ein Cluster vor.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/stats/patterns.py" />
      <source>Some features have equally distant neighbours, of which only some could be taken. The tie was broken by a fixed rule; a distance band would take them all.</source>
      <translation>Einige Objekte haben gleich weit entfernte Nachbarn, von denen nur ein Teil berücksichtigt werden konnte. Die Auswahl folgt einer festen Regel; ein Distanzband würde alle erfassen.</translation>
    </message>
    <message>
      <location filename="../core/stats/patterns.py" />
      <source>No feature has a neighbour. Choose nearest neighbours, or a longer distance.</source>
      <translation>Kein Objekt hat einen Nachbarn. Wählen Sie nächste Nachbarn oder eine größere Entfernung.</translation>
    </message>
    <message>
      <location filename="../core/stats/patterns.py" />
      <source>Isolated: no neighbour, so not tested.</source>
      <translation>Isoliert: kein Nachbar, daher nicht getestet.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/stats/patterns.py" />
      <source>{Spelled} features are isolated, without any neighbour, and were left out.</source>
      <comment>plural</comment>
      <extracomment>One feature is isolated, without any neighbour, and was left out.</extracomment>
      <translation>
        <numerusform>Ein Objekt hat keinen Nachbarn und bleibt unberücksichtigt.</numerusform>
        <numerusform>{Spelled} Objekte haben keinen Nachbarn und bleiben unberücksichtigt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/stats/permutations.py" />
      <source>{permutations} permutations of {count} features would take hours. Choose at most {most} permutations, or a smaller area.</source>
      <translation>{permutations} Permutationen von {count} Objekten würden Stunden dauern. Wählen Sie höchstens {most} Permutationen oder ein kleineres Gebiet.</translation>
    </message>
    <message>
      <location filename="../core/stats/settings.py" />
      <source>Distance band (m)</source>
      <translation>Distanzband (m)</translation>
    </message>
    <message>
      <location filename="../core/stats/settings.py" />
      <source>Is it a percentage instead of a share?</source>
      <translation>Ist das eine Prozentangabe statt eines Anteils?</translation>
    </message>
    <message>
      <location filename="../core/stats/settings.py" />
      <source>The numbers of neighbours must be whole numbers from 1, such as 4,6,8; found {text}.</source>
      <translation>Die Nachbarzahlen müssen ganze Zahlen ab 1 sein, z. B. 4,6,8. Angegeben ist {text}.</translation>
    </message>
    <message>
      <location filename="../core/stats/validation.py" />
      <source>Of the stations, {failed} failed and {survived} did not. At least two of each are needed. Check the outage field and the event's area.</source>
      <translation>Nötig sind mindestens je zwei Stationen mit und ohne Ausfall; vorhanden sind {failed} mit und {survived} ohne. Prüfen Sie das Attribut für den Ausfall und das Ereignisgebiet.</translation>
    </message>
    <message>
      <location filename="../core/stats/validation_analysis.py" />
      <source>The limit for the confusion table is {limit}, but the risks run from {low} to {high}. Give it on their scale.</source>
      <translation>Der Trennwert der Vierfeldertafel ist {limit}, die Risikowerte reichen aber von {low} bis {high}. Geben Sie ihn auf derselben Skala an.</translation>
    </message>
    <message>
      <location filename="../core/stats/validation_analysis.py" />
      <source>Choose the outage field of {layer}.</source>
      <translation>Wählen Sie das Attribut von {layer}, das die Ausfälle angibt.</translation>
    </message>
    <message>
      <location filename="../core/stats/validation_analysis.py" />
      <source>Choose the risk field of {layer}.</source>
      <translation>Wählen Sie das Attribut von {layer}, das das Risiko angibt.</translation>
    </message>
    <message>
      <location filename="../core/stats/validation_analysis.py" />
      <source>in_area must hold True or False for each of the {count} rows of {layer}.</source>
      <translation>in_area muss für jede der {count} Zeilen von {layer} True oder False enthalten.</translation>
    </message>
    <message>
      <location filename="../core/stats/validation_analysis.py" />
      <source>Not in the area of the event.</source>
      <translation>Nicht im Ereignisgebiet.</translation>
    </message>
    <message>
      <location filename="../core/stats/validation_analysis.py" />
      <source>No risk or no outage record, so left out.</source>
      <translation>Risiko oder Ausfallangabe fehlen; die Station bleibt unberücksichtigt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/stats/validation_analysis.py" />
      <source>{Spelled} stations were left out for want of a risk or an outage record; {failed} of them failed.</source>
      <comment>plural</comment>
      <extracomment>One station was left out for want of a risk or an outage record; {failed} of them failed.</extracomment>
      <translation>
        <numerusform>Eine Station bleibt unberücksichtigt, weil Risiko oder Ausfallangabe fehlen; davon ausgefallen: {failed}.</numerusform>
        <numerusform>{Spelled} Stationen bleiben unberücksichtigt, weil Risiko oder Ausfallangabe fehlen; davon ausgefallen: {failed}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/stats/validation_analysis.py" />
      <source>{Spelled} failed stations lie outside the area, and were left out.</source>
      <comment>plural</comment>
      <extracomment>One failed station lies outside the area, and was left out.</extracomment>
      <translation>
        <numerusform>Eine ausgefallene Station liegt außerhalb des Gebiets und bleibt unberücksichtigt.</numerusform>
        <numerusform>{Spelled} ausgefallene Stationen liegen außerhalb des Gebiets und bleiben unberücksichtigt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>No station has a priority, since data are lacking for each of them.</source>
      <translation>Keine Station hat eine Priorität, weil bei allen Daten fehlen.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>The water harms no station in these floods.</source>
      <translation>Bei diesen Ereignissen beeinträchtigt das Wasser keine Station.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>The water harms no station where it is known, but it is not known everywhere.</source>
      <translation>Soweit die Wassertiefe bekannt ist, wird keine Station beeinträchtigt. Sie ist aber nicht überall bekannt.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>{station} has priority 1.</source>
      <translation>{station} hat Priorität 1.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>But {station} fails in a more frequent flood, {scenario}.</source>
      <translation>{station} fällt jedoch schon bei einem häufigeren Ereignis aus: {scenario}.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>But {station} is more likely to fail: {more} a year against {less}.</source>
      <translation>{station} hat jedoch die höhere Ausfallwahrscheinlichkeit: {more} im Jahr gegenüber {less}.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>The highest yearly loss is at {station}: {more} against {less}.</source>
      <translation>Den höchsten Jahresschaden hat {station}: {more} gegenüber {less}.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>Its yearly chance of failing is unknown, so the orders cannot be compared.</source>
      <translation>Die jährliche Ausfallwahrscheinlichkeit dieser Station ist unbekannt; die Rangfolgen lassen sich daher nicht vergleichen.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>No station is known to be notably more likely to fail.</source>
      <translation>Soweit bekannt, hat keine Station eine nennenswert höhere Ausfallwahrscheinlichkeit.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>No station is known to be notably more likely to fail, or to lose more a year.</source>
      <translation>Soweit bekannt, liegt keine Station bei Ausfallwahrscheinlichkeit oder Jahresschaden nennenswert darüber.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>It has no priority, since some of its data are lacking.</source>
      <translation>Wegen fehlender Daten hat sie keine Priorität.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>{station} ranks ahead since it is in worse condition and matters more to the supply.</source>
      <translation>{station} steht weiter vorn, weil ihr Zustand schlechter und sie für die Versorgung wichtiger ist.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>{station} ranks ahead since it is in worse condition.</source>
      <translation>{station} steht weiter vorn, weil ihr Zustand schlechter ist.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>{station} ranks ahead since it matters more to the supply.</source>
      <translation>{station} steht weiter vorn, weil sie für die Versorgung wichtiger ist.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>The priority goes by the risk in one scenario, the yearly chance by all of them.</source>
      <translation>Die Priorität richtet sich nach dem Risiko in einem Szenario, die Ausfallwahrscheinlichkeit nach allen.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>That station fails more often.</source>
      <translation>Diese Station fällt häufiger aus.</translation>
    </message>
    <message>
      <location filename="../core/study/advice.py" />
      <source>A failure costs more there, and the priority does not count euros.</source>
      <translation>Ein Ausfall ist dort teurer, und Kosten gehen in die Priorität nicht ein.</translation>
    </message>
    <message>
      <location filename="../core/study/class_keys.py" />
      <source>dry</source>
      <translation>trocken</translation>
    </message>
    <message>
      <location filename="../core/study/class_keys.py" />
      <source>{text} is no range of depths. Choose one, or write it like 0.2–0.6 m.</source>
      <translation>{text} ist kein Tiefenbereich. Wählen Sie einen aus oder schreiben Sie ihn in der Form 0,2–0,6 m.</translation>
    </message>
    <message>
      <location filename="../core/study/comparison.py" />
      <source>The two studies have no scenario of the same name to compare.</source>
      <translation>Die beiden Studien haben kein gleichnamiges Szenario, das sich vergleichen ließe.</translation>
    </message>
    <message>
      <location filename="../core/study/comparison.py" />
      <source>Scenarios that only one study has: {names}.</source>
      <translation>Szenarien, die nur eine der Studien hat: {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/comparison.py" />
      <source>Stations of {layer} that were not compared, for want of a key of their own: {count}.</source>
      <translation>Stationen in {layer}, die mangels eines eindeutigen Schlüssels nicht verglichen wurden: {count}.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>How sure this is</source>
      <translation>Belastbarkeit des Ergebnisses</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>The result is as good as the flood maps. It says nothing of rarer floods, of blocked drains, or of water that comes in through cable ducts.</source>
      <translation>Das Ergebnis ist nur so belastbar wie die Gefahrenkarten. Seltenere Ereignisse, verstopfte Einläufe und Wasser, das durch Kabeleinführungen eindringt, sind nicht erfasst.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>Stations that fail {where}</source>
      <translation>Ausfallende Stationen {where}</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>Loss avoided by the plan</source>
      <translation>Durch den Plan vermiedener Schaden</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>Less water</source>
      <translation>Weniger Wasser</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>As calculated</source>
      <translation>Wie berechnet</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>More water</source>
      <translation>Mehr Wasser</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>Flood maps are calculated, not measured. The table shows what changes if their depths are wrong by {percent} %, a range chosen as an example. Dry ground stays dry in it.</source>
      <translation>Gefahrenkarten sind berechnet, nicht gemessen. Die Tabelle zeigt, was sich ändert, wenn die Wassertiefen um {percent} % abweichen; diese Spanne ist beispielhaft gewählt. Trockene Flächen bleiben dabei trocken.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>Where a flood map gives classes of depth, the table shows what changes between each class's lower and its upper limit.</source>
      <translation>Wo eine Gefahrenkarte Tiefenklassen angibt, zeigt die Tabelle die Spanne zwischen der Unter- und der Obergrenze jeder Klasse.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>As calculated, it pays as long as its cost stays below {factor} times the estimate.</source>
      <translation>Trifft die Berechnung zu, ist der Plan wirtschaftlich, solange die Kosten unter dem {factor}-Fachen der Schätzung bleiben.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>The plan pays in all three cases.</source>
      <translation>Der Plan ist in allen drei Fällen wirtschaftlich.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/certainty.py" />
      <source>In at least one of these cases the plan does not pay.</source>
      <translation>In mindestens einem dieser Fälle ist der Plan nicht wirtschaftlich.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>The decision</source>
      <translation>Beschlussvorschlag</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>No investment is proposed yet. First, flood maps are needed for the stations at which the water is unknown.</source>
      <translation>Eine Investition wird noch nicht vorgeschlagen. Zunächst sind Gefahrenkarten für die Stationen zu beschaffen, an denen die Wassertiefe unbekannt ist.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>No investment is proposed, since no station gets wet in the floods studied.</source>
      <translation>Es wird keine Investition vorgeschlagen, da bei den untersuchten Ereignissen keine Station im Wasser steht.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>No investment is proposed yet, since the study lacks {what}.</source>
      <translation>Eine Investition wird noch nicht vorgeschlagen, da der Studie Angaben fehlen: {what}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/decision.py" />
      <source>The next step is to measure at {spelled} stations how high the water may rise before they fail.</source>
      <comment>plural</comment>
      <extracomment>The next step is to measure at one station how high the water may rise before it fails.</extracomment>
      <translation>
        <numerusform>Als Nächstes ist an einer Station aufzumessen, wie hoch das Wasser steigen darf, bevor sie ausfällt.</numerusform>
        <numerusform>Als Nächstes ist an {spelled} Stationen aufzumessen, wie hoch das Wasser steigen darf, bevor sie ausfallen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>No investment is proposed yet, since the stations' losses are unknown.</source>
      <translation>Eine Investition wird noch nicht vorgeschlagen, da die Schäden an den Stationen unbekannt sind.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>No investment is proposed, since the budget of {budget} is too small for any measure that pays.</source>
      <translation>Es wird keine Investition vorgeschlagen, da das Budget von {budget} für keine wirtschaftliche Maßnahme ausreicht.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>No investment is proposed, since the measures that come into question are excluded.</source>
      <translation>Es wird keine Investition vorgeschlagen, da die in Frage kommenden Maßnahmen ausgeschlossen sind.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>No investment is proposed yet, since no measure is known to pay.</source>
      <translation>Eine Investition wird noch nicht vorgeschlagen, da für keine Maßnahme feststeht, dass sie wirtschaftlich ist.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>No investment is proposed, since no measure avoids more loss than it costs.</source>
      <translation>Es wird keine Investition vorgeschlagen, da keine Maßnahme mehr Schaden vermeidet, als sie kostet.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>That is rough, since the flood maps give only classes of depth.</source>
      <translation>Das ist eine grobe Schätzung, da die Gefahrenkarten nur Tiefenklassen angeben.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>With one depth for each class, the plan takes the number that fail from {before} to {after}.</source>
      <translation>Mit einer festen Tiefe je Klasse gerechnet, senkt der Plan die Zahl der Ausfälle von {before} auf {after}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/decision.py" />
      <source>With the plan, {spelled} stations still fail {where}.</source>
      <comment>plural</comment>
      <extracomment>With the plan, one station still fails {where}.</extracomment>
      <translation>
        <numerusform>Auch mit dem Plan fällt {where} eine Station aus.</numerusform>
        <numerusform>Auch mit dem Plan fallen {where} {spelled} Stationen aus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>the floods' return periods</source>
      <translation>die Jährlichkeiten der Ereignisse</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>the cost of a failure</source>
      <translation>die Kosten eines Ausfalls</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>a budget</source>
      <translation>das Budget</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/decision.py" />
      <source>We ask for {cost} to protect {spelled} of the {total} stations against flooding.</source>
      <comment>plural</comment>
      <extracomment>We ask for {cost} to protect one station against flooding.</extracomment>
      <translation>
        <numerusform>Wir beantragen {cost}, um eine Station gegen Überflutung zu schützen.</numerusform>
        <numerusform>Wir beantragen {cost}, um {spelled} der {total} Stationen gegen Überflutung zu schützen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>The loss that this avoids is unknown.</source>
      <translation>Welcher Schaden damit vermieden wird, ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>Over {years} years, that avoids an expected loss of {benefit}, discounted at {rate} %.</source>
      <translation>Das vermeidet in {years} Jahren einen erwarteten Schaden von {benefit} (Barwert bei {rate} % Kalkulationszins).</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>That is less than the cost, since the plan holds measures that were prescribed.</source>
      <translation>Das ist weniger als die Kosten, da der Plan vorgegebene Maßnahmen enthält.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>The forced measures exceed the budget by {euros}.</source>
      <translation>Die vorgegebenen Maßnahmen überschreiten das Budget um {euros}.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>The prices of the measures are examples, and must be replaced by real ones.</source>
      <translation>Die Preise der Maßnahmen sind Beispielwerte und noch durch eigene zu ersetzen.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>failing {where}, instead of {before}</source>
      <translation>Ausfälle {where}, statt {before}</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>Stations in the water</source>
      <translation>Stationen im Wasser</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>Stations in the study</source>
      <translation>Untersuchte Stationen</translation>
    </message>
    <message>
      <location filename="../core/study/documents/decision.py" />
      <source>Stations with unknown water</source>
      <translation>Stationen mit unbekannter Wassertiefe</translation>
    </message>
    <message>
      <location filename="../core/study/documents/digest.py" />
      <source>Flood study</source>
      <translation>Überflutungsstudie</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>{flood} ({years}-year)</source>
      <translation>{flood} ({years}-jährlich)</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>{Spelled} stations fail even in the most frequent flood.</source>
      <comment>plural</comment>
      <extracomment>One station fails even in the most frequent flood.</extracomment>
      <translation>
        <numerusform>Schon beim häufigsten Ereignis fällt eine Station aus.</numerusform>
        <numerusform>Schon beim häufigsten Ereignis fallen {spelled} Stationen aus.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>{Where}, {spelled} stations fail.</source>
      <comment>plural</comment>
      <extracomment>{Where}, one station fails.</extracomment>
      <translation>
        <numerusform>{Where} fällt eine Station aus.</numerusform>
        <numerusform>{Where} fallen {spelled} Stationen aus.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>At {spelled} stations the depth class leaves it open whether they fail {where}.</source>
      <comment>plural</comment>
      <extracomment>At one station the depth class leaves it open whether it fails {where}.</extracomment>
      <translation>
        <numerusform>Bei einer Station lässt die Tiefenklasse offen, ob sie {where} ausfällt.</numerusform>
        <numerusform>Bei {spelled} Stationen lässt die Tiefenklasse offen, ob sie {where} ausfallen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>At {count} of the {total} stations the water is unknown, so they must not be taken for safe.</source>
      <comment>plural</comment>
      <extracomment>At one of the {total} stations the water is unknown, so it must not be taken for safe.</extracomment>
      <translation>
        <numerusform>An einer der {total} Stationen ist die Wassertiefe unbekannt; eine Gefährdung ist dort nicht ausgeschlossen.</numerusform>
        <numerusform>An {count} der {total} Stationen ist die Wassertiefe unbekannt; eine Gefährdung ist dort nicht ausgeschlossen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>What happens in each flood</source>
      <translation>Folgen der einzelnen Ereignisse</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>The water reaches {spelled} stations, but none of them is likely to fail.</source>
      <comment>plural</comment>
      <extracomment>The water reaches one station, which is not likely to fail.</extracomment>
      <translation>
        <numerusform>Das Wasser erreicht eine Station, die aber voraussichtlich nicht ausfällt.</numerusform>
        <numerusform>Das Wasser erreicht {spelled} Stationen, von denen aber voraussichtlich keine ausfällt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>Where it is known, the water reaches no station.</source>
      <translation>Soweit die Wassertiefe bekannt ist, steht keine Station im Wasser.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>The water reaches no station in any of the {spelled} floods that were studied.</source>
      <comment>plural</comment>
      <extracomment>The water reaches no station in the flood that was studied.</extracomment>
      <translation>
        <numerusform>Beim untersuchten Ereignis steht keine Station im Wasser.</numerusform>
        <numerusform>Bei keinem der {spelled} untersuchten Ereignisse steht eine Station im Wasser.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>That leaves about {count} customers without power.</source>
      <comment>plural</comment>
      <extracomment>That leaves about one customer without power.</extracomment>
      <translation>
        <numerusform>Etwa ein Kunde ist dann ohne Strom.</numerusform>
        <numerusform>Etwa {count} Kunden sind dann ohne Strom.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>That leaves at least {count} customers without power.</source>
      <comment>plural</comment>
      <extracomment>That leaves at least one customer without power.</extracomment>
      <translation>
        <numerusform>Mindestens ein Kunde ist dann ohne Strom.</numerusform>
        <numerusform>Mindestens {count} Kunden sind dann ohne Strom.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>That leaves {count} customers without power.</source>
      <comment>plural</comment>
      <extracomment>That leaves one customer without power.</extracomment>
      <translation>
        <numerusform>Dann ist ein Kunde ohne Strom.</numerusform>
        <numerusform>Dann sind {count} Kunden ohne Strom.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/floods.py" />
      <source>{Spelled} critical facilities are affected.</source>
      <comment>plural</comment>
      <extracomment>One critical facility is affected.</extracomment>
      <translation>
        <numerusform>Eine kritische Einrichtung ist betroffen.</numerusform>
        <numerusform>{Spelled} kritische Einrichtungen sind betroffen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>Flood</source>
      <translation>Ereignis</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>Stations that fail</source>
      <translation>Ausfallende Stationen</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>Surely failing</source>
      <translation>Sicherer Ausfall</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>Left open</source>
      <translation>Offen</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>Unknown</source>
      <translation>Unbekannt</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>Failing with the plan</source>
      <translation>Ausfälle mit Plan</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>A station counts as failed if its chance of failing is 50 % or more. In still water that is so once the water reaches its threshold, the height at which it gets in.</source>
      <translation>Eine Station gilt als ausgefallen, wenn ihre Ausfallwahrscheinlichkeit mindestens 50 % beträgt. In stehendem Wasser ist das der Fall, sobald es ihre Schwelle erreicht, also die Höhe, ab der es eindringt.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>A station is cut off if no switching can supply it again.</source>
      <translation>Als unversorgt gilt eine intakte Station, die sich durch keine Umschaltung wieder versorgen lässt.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>Without the lines, it is unknown who is cut off behind a failed station.</source>
      <translation>Ohne Leitungsdaten ist unbekannt, wer hinter einer ausgefallenen Station unversorgt bleibt.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>The flood maps give classes of depth. A station's fate is left open if its threshold lies within its class; figures with ≈ take one depth for each class.</source>
      <translation>Die Gefahrenkarten geben nur Tiefenklassen an. Liegt die Schwelle einer Station innerhalb ihrer Klasse, bleibt der Befund offen; Werte mit ≈ setzen für jede Klasse eine feste Tiefe an.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/floods.py" />
      <source>The workbook has all {count} floods.</source>
      <translation>Alle {count} Ereignisse stehen in der Arbeitsmappe.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>The measures that gain most: {stations}.</source>
      <translation>Die wirtschaftlichsten Maßnahmen: {stations}.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>The measures: {stations}.</source>
      <translation>Maßnahmen: {stations}.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Most at risk: {stations}.</source>
      <translation>Am stärksten gefährdet: {stations}.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>The measures</source>
      <translation>Maßnahmen</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Urgent stations that get no measure</source>
      <translation>Dringende Stationen ohne Maßnahme</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>What another budget would buy</source>
      <translation>Wirkung eines anderen Budgets</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/measures.py" />
      <source>{count} more stations</source>
      <comment>plural</comment>
      <extracomment>One more station</extracomment>
      <translation>
        <numerusform>Eine weitere Station</numerusform>
        <numerusform>{count} weitere Stationen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>see the workbook</source>
      <translation>siehe Arbeitsmappe</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Difference, since stations fail together</source>
      <translation>Differenz durch gleichzeitige Ausfälle</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Rounding</source>
      <translation>Rundung</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Loss avoided</source>
      <translation>Vermiedener Schaden</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>{measure} (prescribed)</source>
      <translation>{measure} (vorgegeben)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>The loss avoided is that of repairs and lost supply, also at the intact stations that would be cut off. What several measures save only together is shared fairly among them. The plan is the best that was found; it is not proven best.</source>
      <translation>Der vermiedene Schaden umfasst Reparaturen und Versorgungsausfall, auch an intakten Stationen, die unversorgt blieben. Was mehrere Maßnahmen nur gemeinsam bewirken, ist anteilig auf sie verteilt. Der Plan ist der beste gefundene, aber nicht nachweislich optimal.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Only the stations' own losses count here, not those of the stations behind them.</source>
      <translation>Hier zählen nur die Schäden an den Stationen selbst, nicht die an den Stationen dahinter.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>The search was stopped early, so a slightly better plan may exist.</source>
      <translation>Die Suche wurde vorzeitig beendet; ein etwas besserer Plan ist möglich.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>No other plan within the budget is better.</source>
      <translation>Kein anderer Plan im Rahmen des Budgets ist besser.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>{station}, priority {rank}: {reason}</source>
      <translation>{station}, Priorität {rank}: {reason}</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>All measures that pay would cost {budget} together, and avoid a loss of {benefit}.</source>
      <translation>Alle wirtschaftlichen Maßnahmen zusammen würden {budget} kosten und einen Schaden von {benefit} vermeiden.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Both figures include the prescribed measures.</source>
      <translation>Beide Beträge schließen die vorgegebenen Maßnahmen ein.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Water</source>
      <translation>Wasser</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>Fails at</source>
      <translation>Fällt aus ab</translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>The water is that of this flood: {flood}.</source>
      <translation>Die Wassertiefen gelten für dieses Ereignis: {flood}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/measures.py" />
      <source>{Spelled} more stations get wet; the workbook has them all.</source>
      <comment>plural</comment>
      <extracomment>One more station gets wet; the workbook has it.</extracomment>
      <translation>
        <numerusform>Eine weitere Station steht im Wasser; sie ist in der Arbeitsmappe aufgeführt.</numerusform>
        <numerusform>{Spelled} weitere Stationen stehen im Wasser; sie sind in der Arbeitsmappe aufgeführt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/measures.py" />
      <source>The stations most at risk</source>
      <translation>Die am stärksten gefährdeten Stationen</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/open_questions.py" />
      <source>At {spelled} stations the flood map's classes are too coarse to say whether they fail. A map of depths would settle that.</source>
      <comment>plural</comment>
      <extracomment>At one station the flood map's classes are too coarse to say whether it fails. A map of depths would settle that.</extracomment>
      <translation>
        <numerusform>Bei einer Station sind die Tiefenklassen zu grob, um über den Ausfall zu entscheiden. Eine Karte mit Wassertiefen würde das klären.</numerusform>
        <numerusform>Bei {spelled} Stationen sind die Tiefenklassen zu grob, um über den Ausfall zu entscheiden. Eine Karte mit Wassertiefen würde das klären.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/open_questions.py" />
      <source>{Spelled} stations have no priority, since some of their data are lacking.</source>
      <comment>plural</comment>
      <extracomment>One station has no priority, since some of its data are lacking.</extracomment>
      <translation>
        <numerusform>Eine Station hat keine Priorität, da Angaben zu ihr fehlen.</numerusform>
        <numerusform>{Spelled} Stationen haben keine Priorität, da Angaben zu ihnen fehlen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/open_questions.py" />
      <source>Where a flood has no map of velocities, the water counts as still. In a current, stations fail sooner.</source>
      <translation>Wo keine Fließgeschwindigkeiten vorliegen, wird stehendes Wasser angenommen. Bei Strömung fallen Stationen früher aus.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/open_questions.py" />
      <source>At {count} of the {wet} wet stations, the height at which the water gets in is assumed and not measured.</source>
      <comment>plural</comment>
      <extracomment>At one of the {wet} wet stations, the height at which the water gets in is assumed and not measured.</extracomment>
      <translation>
        <numerusform>Bei einer der {wet} Stationen im Wasser ist die Höhe, ab der Wasser eindringt, nur angenommen.</numerusform>
        <numerusform>Bei {count} der {wet} Stationen im Wasser ist die Höhe, ab der Wasser eindringt, nur angenommen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/open_questions.py" />
      <source>At no wet station has the height been measured at which the water gets in.</source>
      <translation>Bei keiner überfluteten Station ist aufgemessen, ab welcher Höhe Wasser eindringt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/open_questions.py" />
      <source>At {spelled} stations the outcome hangs on it; they are on the survey list of the workbook.</source>
      <comment>plural</comment>
      <extracomment>At one station the outcome hangs on it; it is on the survey list of the workbook.</extracomment>
      <translation>
        <numerusform>Bei einer Station hängt der Befund davon ab; sie steht in der Aufmaßliste der Arbeitsmappe.</numerusform>
        <numerusform>Bei {spelled} Stationen hängt der Befund davon ab; sie stehen in der Aufmaßliste der Arbeitsmappe.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/open_questions.py" />
      <source>The losses leave out the cost of repairs.</source>
      <translation>Die Reparaturkosten sind in den Schäden nicht enthalten.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/open_questions.py" />
      <source>The losses leave out the supply that is lost.</source>
      <translation>Die Kosten des Versorgungsausfalls sind in den Schäden nicht enthalten.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/open_questions.py" />
      <source>Floods that are more frequent than those studied count as harmless. If the damage begins at the {years}-year flood, the loss is {more} a year instead of {counted}.</source>
      <translation>Häufigere Ereignisse als die untersuchten gelten als schadlos. Beginnen die Schäden schon beim {years}-jährlichen Ereignis, beträgt der erwartete Schaden {more} je Jahr statt {counted}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/open_questions.py" />
      <source>The sums of money lack {spelled} stations whose loss is unknown.</source>
      <comment>plural</comment>
      <extracomment>The sums of money lack one station whose loss is unknown.</extracomment>
      <translation>
        <numerusform>In den Beträgen fehlt eine Station, deren Schaden unbekannt ist.</numerusform>
        <numerusform>In den Beträgen fehlen {spelled} Stationen, deren Schaden unbekannt ist.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/open_questions.py" />
      <source>It is unknown whether {spelled} stations keep their supply: in the grid as drawn they have none, or they hang on a station of unknown fate. The figures may lack their outages.</source>
      <comment>plural</comment>
      <extracomment>It is unknown whether one station keeps its supply: in the grid as drawn it has none, or it hangs on a station of unknown fate. The figures may lack its outage.</extracomment>
      <translation>
        <numerusform>Bei einer Station ist unbekannt, ob sie versorgt bleibt: Im erfassten Netz hat sie keine Einspeisung, oder sie hängt an einer Station mit unbekanntem Befund. Ihr Versorgungsausfall kann in den Zahlen fehlen.</numerusform>
        <numerusform>Bei {spelled} Stationen ist unbekannt, ob sie versorgt bleiben: Im erfassten Netz haben sie keine Einspeisung, oder sie hängen an einer Station mit unbekanntem Befund. Ihr Versorgungsausfall kann in den Zahlen fehlen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/open_questions.py" />
      <source>It was not checked everywhere whether the cables can carry the back-feeding. If they cannot, more customers stay without power.</source>
      <translation>Ob die Leitungen für die Wiederversorgung ausreichen, wurde nicht überall geprüft. Reichen sie nicht aus, bleiben mehr Kunden ohne Strom.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/documents/paper.py" />
      <source>The full report has {spelled} warnings about the data.</source>
      <comment>plural</comment>
      <extracomment>The full report has one warning about the data.</extracomment>
      <translation>
        <numerusform>Der ausführliche Bericht enthält eine Warnung zu den Daten.</numerusform>
        <numerusform>Der ausführliche Bericht enthält {spelled} Warnungen zu den Daten.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/documents/paper.py" />
      <source>The workbook has further open questions.</source>
      <translation>Weitere offene Punkte stehen in der Arbeitsmappe.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/paper.py" />
      <source>What is not known</source>
      <translation>Unsicherheiten und Datenlücken</translation>
    </message>
    <message>
      <location filename="../core/study/documents/paper.py" />
      <source>Protecting the substations against flooding</source>
      <translation>Schutz der Ortsnetzstationen vor Überflutung</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>A sheet shows {most} of the {count} floods, with the station's worst among them.</source>
      <translation>Ein Blatt zeigt {most} der {count} Ereignisse, darunter das für die Station ungünstigste.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>No station is known to be wet or cut off, so there are no station sheets.</source>
      <translation>Von keiner Station ist bekannt, dass sie im Wasser steht oder unversorgt bleibt. Daher gibt es keine Stationsblätter.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>No station is wet, cut off or in the plan, so there are no station sheets.</source>
      <translation>Keine Station steht im Wasser, bleibt unversorgt oder erhält eine Maßnahme. Daher gibt es keine Stationsblätter.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>Each station that is wet, cut off or in the plan has a sheet.</source>
      <translation>Ein Blatt gibt es für jede Station, die im Wasser steht, unversorgt bleibt oder eine Maßnahme erhält.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>There are sheets for {most} of the {count} stations that are wet, cut off or in the plan: first those of the plan, then by priority. The workbook has the others.</source>
      <translation>Blätter gibt es für {most} der {count} Stationen, die im Wasser stehen, unversorgt bleiben oder eine Maßnahme erhalten: zuerst für die des Plans, dann nach Priorität. Die übrigen stehen in der Arbeitsmappe.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>It is assumed to fail at {height} of water.</source>
      <translation>Angenommen ist ein Ausfall ab {height} Wassertiefe.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>It fails at {height} of water.</source>
      <translation>Die Station fällt ab {height} Wassertiefe aus.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>The outcome hangs on that, so please measure it.</source>
      <translation>Davon hängt der Befund ab; bitte aufmessen.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>The study has no plan.</source>
      <translation>Die Studie enthält keinen Maßnahmenplan.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>holds</source>
      <translation>bleibt in Betrieb</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>No priority, since data are lacking</source>
      <translation>Keine Priorität, da Angaben fehlen</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>Priority {rank}</source>
      <translation>Priorität {rank}</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>Key {key}</source>
      <translation>Kennung {key}</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>The station has no coordinates.</source>
      <translation>Die Station hat keine Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/sheets.py" />
      <source>Easting {x}, northing {y}</source>
      <translation>Rechtswert {x}, Hochwert {y}</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Input</source>
      <translation>Eingangsdaten</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Used</source>
      <translation>Verwendet</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Inputs</source>
      <translation>Grundlagen</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>The stations' own loss (€ a year)</source>
      <translation>Schaden an den Stationen selbst (€ je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Cost of the plan (€)</source>
      <translation>Kosten des Plans (€)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Loss avoided by the plan (€)</source>
      <translation>Durch den Plan vermiedener Schaden (€)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Figure</source>
      <translation>Kennzahl</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>An empty cell means that the value is unknown. Sums leave out what is unknown.</source>
      <translation>Eine leere Zelle bedeutet, dass der Wert unbekannt ist. In den Summen fehlen unbekannte Werte.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Apart from “Surely failing” and “Left open”, the figures take one depth for each class.</source>
      <translation>Außer bei „Sicherer Ausfall“ und „Offen“ ist für jede Klasse eine feste Tiefe angesetzt.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Summary</source>
      <translation>Übersicht</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>given</source>
      <translation>angegeben</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Priority</source>
      <translation>Priorität</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Fails at (cm)</source>
      <translation>Schwelle (cm)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>That height is</source>
      <translation>Herkunft der Schwelle</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Chance of failing in a year</source>
      <translation>Ausfallwahrscheinlichkeit je Jahr</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Own loss (€ a year)</source>
      <translation>Schaden an der Station (€ je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Health index (1 is the worst)</source>
      <translation>Zustandsindex (1 = am schlechtesten)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Criticality (1 is the highest)</source>
      <translation>Kritikalität (1 = am höchsten)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Ranking</source>
      <translation>Rangliste</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>{flood}: water (cm)</source>
      <translation>{flood}: Wassertiefe (cm)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>{flood}: water from (cm)</source>
      <translation>{flood}: Wassertiefe von (cm)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>{flood}: water up to (cm)</source>
      <translation>{flood}: Wassertiefe bis (cm)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>{flood}: outcome</source>
      <translation>{flood}: Befund</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>{flood}: risk</source>
      <translation>{flood}: Risiko</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Loss avoided (€)</source>
      <translation>Vermiedener Schaden (€)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Gain beyond the cost (€)</source>
      <translation>Kapitalwert (€)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Nothing in particular.</source>
      <translation>Keine besonderen Punkte.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Warnings about the data</source>
      <translation>Warnungen zu den Daten</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Note</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Stations at risk, or of unknown water</source>
      <translation>Gefährdete Stationen und solche mit unbekannter Wassertiefe</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>The first {shown} of {total}; the layer has all.</source>
      <translation>Die ersten {shown} von {total}; der Layer enthält alle.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Open questions</source>
      <translation>Offene Punkte</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Assumed height (cm)</source>
      <translation>Angenommene Höhe (cm)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Deepest water (cm)</source>
      <translation>Größte Wassertiefe (cm)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Loss that hangs on it (€ a year)</source>
      <translation>Von der Schwelle abhängiger Schaden (€ je Jahr)</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Easting</source>
      <translation>Rechtswert</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Northing</source>
      <translation>Hochwert</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>It cannot be read back, since the station has no key of its own.</source>
      <translation>Der Wert lässt sich nicht einlesen, da die Station keine eindeutige Kennung hat.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>No station needs a survey: no outcome hangs on a threshold that is only assumed.</source>
      <translation>Kein Aufmaß nötig: Bei keiner Station hängt der Befund von einer nur angenommenen Schwelle ab.</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>Survey list</source>
      <translation>Aufmaßliste</translation>
    </message>
    <message>
      <location filename="../core/study/documents/workbook.py" />
      <source>The height in centimetres, from the ground to the lowest opening through which water reaches live parts. Listed are the stations whose outcome changes between 1/{spread} and {spread} times the assumed height.</source>
      <translation>Höhe in Zentimetern vom Gelände bis zur tiefsten Öffnung, durch die Wasser spannungsführende Teile erreicht. Aufgeführt sind die Stationen, deren Befund sich zwischen 1/{spread} und dem {spread}-Fachen der angenommenen Höhe ändert.</translation>
    </message>
    <message>
      <location filename="../core/study/editing.py" />
      <source>A study holds at most {count} scenarios. If these are the tiles of one map, add their folder.</source>
      <translation>Eine Studie fasst höchstens {count} Szenarien. Sind es Kacheln einer Karte, fügen Sie deren Ordner hinzu.</translation>
    </message>
    <message>
      <location filename="../core/study/editing.py" />
      <source>A scenario needs a name.</source>
      <translation>Ein Szenario braucht einen Namen.</translation>
    </message>
    <message>
      <location filename="../core/study/editing.py" />
      <source>Two scenarios are called {name}.</source>
      <translation>Zwei Szenarien heißen {name}.</translation>
    </message>
    <message>
      <location filename="../core/study/editing.py" />
      <source>A return period is at least one year.</source>
      <translation>Die Jährlichkeit beträgt mindestens ein Jahr.</translation>
    </message>
    <message>
      <location filename="../core/study/editing.py" />
      <source>Two scenarios have the return period {years}.</source>
      <translation>Zwei Szenarien haben die Jährlichkeit {years}.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>These files of the study are missing: {files}. Put them back, or correct their paths in the study.</source>
      <translation>Diese Dateien der Studie fehlen: {files}. Stellen Sie sie wieder her oder berichtigen Sie ihre Pfade in der Studie.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>The study has no scenario yet. Add at least one depth map.</source>
      <translation>Die Studie hat noch kein Szenario. Fügen Sie mindestens eine Wassertiefenkarte hinzu.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>With the stations' condition, ageing and material, frail ones would rank higher.</source>
      <translation>Mit Angaben zu Zustand, Alterserscheinung und Material würden anfällige Stationen höher eingestuft.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>With house connections or critical facilities, vital stations would rank higher.</source>
      <translation>Mit Hausanschlüssen oder kritischen Einrichtungen würden wichtige Stationen höher eingestuft.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>With the lines and sources, you would see who is cut off behind a failed station.</source>
      <translation>Mit Leitungen und Einspeisungen ließe sich ermitteln, wer hinter einer ausgefallenen Station unversorgt bleibt.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>With a return period for each scenario, you would get the yearly loss and a plan.</source>
      <translation>Mit einer Jährlichkeit je Szenario ließen sich der erwartete Jahresschaden und ein Maßnahmenplan berechnen.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>With the cost of a repair, you would get the loss in euros and a plan.</source>
      <translation>Mit den Reparaturkosten ließen sich der Schaden in Euro und ein Maßnahmenplan berechnen.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>With a budget, you would get the measures that avoid the most loss.</source>
      <translation>Mit einem Budget ließen sich die Maßnahmen mit dem größten Nutzen auswählen.</translation>
    </message>
    <message>
      <location filename="../core/study/evaluator.py" />
      <source>The plan leaves out the stations that are cut off. To count them, give the loads, the outage duration and the value of lost load.</source>
      <translation>Der Plan berücksichtigt keine Folgeausfälle nachgelagerter Stationen. Geben Sie dafür die Lasten, die Ausfalldauer und die Ausfallkosten je MWh an.</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Supply: {scenario}</source>
      <translation>Versorgung: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Cut off by: {scenario}</source>
      <translation>Unversorgt durch: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>State of the line: {scenario}</source>
      <translation>Zustand der Leitung: {scenario}</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Scenario</source>
      <translation>Szenario</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Stations likely to fail</source>
      <translation>Voraussichtlich ausfallende Stationen</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Stations of unknown state</source>
      <translation>Stationen mit unbekanntem Zustand</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Intact stations cut off</source>
      <translation>Intakte, aber unversorgte Stationen</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Critical facilities without power</source>
      <translation>Unversorgte kritische Einrichtungen</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Change</source>
      <translation>Änderung</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>What differs</source>
      <translation>Unterschied bei</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Risk before</source>
      <translation>Risiko bisher</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Risk now</source>
      <translation>Risiko jetzt</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Priority before</source>
      <translation>Priorität bisher</translation>
    </message>
    <message>
      <location filename="../core/study/fields.py" />
      <source>Priority now</source>
      <translation>Priorität jetzt</translation>
    </message>
    <message>
      <location filename="../core/study/flood_steps.py" />
      <source>Corrected thresholds</source>
      <translation>Korrigierte Schwellen</translation>
    </message>
    <message>
      <location filename="../core/study/flood_steps.py" />
      <source>The threshold was corrected in the study, from {old} m.</source>
      <translation>Die Schwelle wurde in der Studie korrigiert; zuvor lag sie bei {old} m.</translation>
    </message>
    <message>
      <location filename="../core/study/inputs.py" />
      <source>in the study</source>
      <translation>in der Studie</translation>
    </message>
    <message>
      <location filename="../core/study/key_figures.py" />
      <source>Without a grid, only those of the failing stations themselves are counted.</source>
      <translation>Ohne Netzdaten zählen nur die ausfallenden Stationen selbst.</translation>
    </message>
    <message>
      <location filename="../core/study/key_figures.py" />
      <source>At the stations that fail, and at those that stay cut off after switching.</source>
      <translation>An ausfallenden Stationen und an solchen, die auch nach Umschaltung unversorgt bleiben.</translation>
    </message>
    <message>
      <location filename="../core/study/key_figures.py" />
      <source>Add the house connections, or a field with each station's customers.</source>
      <translation>Ergänzen Sie die Hausanschlüsse oder ein Attribut mit der Kundenzahl je Station.</translation>
    </message>
    <message>
      <location filename="../core/study/key_figures.py" />
      <source>Add the critical facilities, or a field with their number at each station.</source>
      <translation>Ergänzen Sie die kritischen Einrichtungen oder ein Attribut mit ihrer Anzahl je Station.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/key_figures.py" />
      <source>{Spelled} intact stations are cut off.</source>
      <comment>plural</comment>
      <extracomment>One intact station is cut off.</extracomment>
      <translation>
        <numerusform>Eine intakte Station bleibt unversorgt.</numerusform>
        <numerusform>{Spelled} intakte Stationen bleiben unversorgt.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/key_figures.py" />
      <source>At {spelled} stations the depth class leaves it open whether they fail.</source>
      <comment>plural</comment>
      <extracomment>At one station the depth class leaves it open whether it fails.</extracomment>
      <translation>
        <numerusform>Bei einer Station lässt die Tiefenklasse offen, ob sie ausfällt.</numerusform>
        <numerusform>Bei {spelled} Stationen lässt die Tiefenklasse offen, ob sie ausfallen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/key_figures.py" />
      <source>The outcome at {spelled} stations is unknown.</source>
      <comment>plural</comment>
      <extracomment>The outcome at one station is unknown.</extracomment>
      <translation>
        <numerusform>Für eine Station sind die Folgen unbekannt.</numerusform>
        <numerusform>Für {spelled} Stationen sind die Folgen unbekannt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/key_figures.py" />
      <source>Loss a year, all floods</source>
      <translation>Erwarteter Jahresschaden</translation>
    </message>
    <message>
      <location filename="../core/study/key_figures.py" />
      <source>Add a return period to each scenario.</source>
      <translation>Geben Sie für jedes Szenario die Jährlichkeit an.</translation>
    </message>
    <message>
      <location filename="../core/study/key_figures.py" />
      <source>Add the cost of a repair.</source>
      <translation>Geben Sie die Reparaturkosten an.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_rows.py" />
      <source>Give at least one measure.</source>
      <translation>Geben Sie mindestens eine Maßnahme an.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_rows.py" />
      <source>Measures</source>
      <translation>Maßnahmen</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>This measure is not possible for this type of station.</source>
      <translation>Diese Maßnahme ist bei dieser Bauart nicht möglich.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>The plan has {measure} here, for {cost}.</source>
      <translation>Der Plan sieht hier {measure} für {cost} vor.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>The plan has no measure here.</source>
      <translation>Der Plan sieht hier keine Maßnahme vor.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>That takes one depth for each class; within its class, the station may fail.</source>
      <translation>Dabei ist für jede Klasse eine feste Tiefe angesetzt; innerhalb ihrer Klasse kann die Station ausfallen.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>With it, the station is likely to hold {where}.</source>
      <translation>Damit bleibt die Station {where} voraussichtlich in Betrieb.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>The station would still be likely to fail {where}.</source>
      <translation>Die Station fiele {where} voraussichtlich weiterhin aus.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>That is because the current piles the water up.</source>
      <translation>Grund ist der Aufstau durch die Strömung.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>Where the water is unknown, so is the measure's effect.</source>
      <translation>Wo die Wassertiefe unbekannt ist, lässt sich auch die Wirkung nicht beurteilen.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>This takes one depth for each depth class.</source>
      <translation>Dabei ist je Tiefenklasse eine feste Wassertiefe angesetzt.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>The yearly chance of failing stays at {chance}.</source>
      <translation>Die jährliche Ausfallwahrscheinlichkeit bleibt bei {chance}.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>The yearly chance of failing falls from {old} to {new}.</source>
      <translation>Die jährliche Ausfallwahrscheinlichkeit sinkt von {old} auf {new}.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>The measure costs {cost}; what it avoids is unknown.</source>
      <translation>Die Maßnahme kostet {cost}; ihr Nutzen ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>The measure costs {cost}, and avoids a loss of {benefit} in {years} years.</source>
      <translation>Die Maßnahme kostet {cost} und vermeidet in {years} Jahren Schäden von {benefit}.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>That holds if no other station fails, so its benefit in the plan can differ.</source>
      <translation>Das gilt für den Einzelausfall; im Plan kann der Nutzen abweichen.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>The nearest to paying is {measure}, which costs {cost} and avoids {benefit}.</source>
      <translation>Am ehesten käme {measure} in Frage: {cost} Kosten bei {benefit} Nutzen.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>You have excluded all measures.</source>
      <translation>Sie haben alle Maßnahmen ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../core/study/measure_trials.py" />
      <source>You have excluded {measures}.</source>
      <translation>Sie haben {measures} ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../core/study/model_effects.py" />
      <source>No station changes its class or its rank.</source>
      <translation>Keine Station ändert ihre Klasse oder ihren Rang.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/model_effects.py" />
      <source>{scenario}: {count} stations change their class: {stations}</source>
      <comment>plural</comment>
      <extracomment>{scenario}: one station changes its class: {stations}</extracomment>
      <translation>
        <numerusform>{scenario}: Eine Station ändert ihre Klasse: {stations}</numerusform>
        <numerusform>{scenario}: {count} Stationen ändern ihre Klasse: {stations}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/model_effects.py" />
      <source>{count} stations change their rank: {stations}</source>
      <comment>plural</comment>
      <extracomment>One station changes its rank: {stations}</extracomment>
      <translation>
        <numerusform>Eine Station ändert ihren Rang: {stations}</numerusform>
        <numerusform>{count} Stationen ändern ihren Rang: {stations}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/money_steps.py" />
      <source>Excluded measures</source>
      <translation>Ausgeschlossene Maßnahmen</translation>
    </message>
    <message>
      <location filename="../core/study/money_steps.py" />
      <source>Forced measures</source>
      <translation>Vorgegebene Maßnahmen</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>All that pays: {budget}, avoiding {benefit}</source>
      <translation>Wirtschaftlich bis {budget}; Nutzen dann {benefit}</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>Prio</source>
      <translation>Prio</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>Benefit</source>
      <translation>Nutzen</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>For a plan, give each scenario its return period on the page “Data”.</source>
      <translation>Für einen Maßnahmenplan geben Sie auf der Seite „Daten“ zu jedem Szenario die Jährlichkeit an.</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>For a plan, give the cost of a repair on the page “Data”.</source>
      <translation>Für einen Maßnahmenplan geben Sie auf der Seite „Daten“ die Reparaturkosten an.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/plan_overview.py" />
      <source>for {count} measures</source>
      <comment>plural</comment>
      <extracomment>for one measure</extracomment>
      <translation>
        <numerusform>für eine Maßnahme</numerusform>
        <numerusform>für {count} Maßnahmen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>loss avoided in {years} years</source>
      <translation>Nutzen in {years} Jahren</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>Discounted to today.</source>
      <translation>Barwert der vermiedenen Schäden.</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>loss a year, instead of {before}</source>
      <translation>Jahresschaden statt {before}</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>failing, instead of {before}</source>
      <translation>Ausfälle statt {before}</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>The stations that are likely to fail in the chosen scenario.</source>
      <translation>Stationen, die im gewählten Szenario voraussichtlich ausfallen.</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>customers without power, instead of {before}</source>
      <translation>unversorgte Kunden statt {before}</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>critical facilities without power, instead of {before}</source>
      <translation>unversorgte kritische Einrichtungen statt {before}</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>The measures and their costs are illustrative.</source>
      <translation>Die Maßnahmen und ihre Kosten sind Beispielwerte.</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>Here the loss includes the stations that are cut off.</source>
      <translation>Nachgelagerte Stationen zählen hier zum Schaden.</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>No measure pays, whatever the budget.</source>
      <translation>Unabhängig vom Budget ist keine Maßnahme wirtschaftlich.</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>Taken one by one, the benefits add up to {euros}.</source>
      <translation>Einzeln bewertet summiert sich der Nutzen auf {euros}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/plan_overview.py" />
      <source>The figures lack {spelled} stations whose loss is unknown.</source>
      <comment>plural</comment>
      <extracomment>The figures lack one station whose loss is unknown.</extracomment>
      <translation>
        <numerusform>Eine Station mit unbekanntem Schaden ist nicht enthalten.</numerusform>
        <numerusform>{Spelled} Stationen mit unbekanntem Schaden sind nicht enthalten.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>loss unknown</source>
      <translation>Schaden unbekannt</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>not at risk</source>
      <translation>nicht gefährdet</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>none possible</source>
      <translation>keine möglich</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>beyond the budget</source>
      <translation>Budget reicht nicht</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>no gain in the grid</source>
      <translation>kein Nutzen im Netz</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>ruled out</source>
      <translation>ausgeschlossen</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>water too deep</source>
      <translation>Wasser zu tief</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>does not pay</source>
      <translation>unwirtschaftlich</translation>
    </message>
    <message>
      <location filename="../core/study/plan_overview.py" />
      <source>no measure</source>
      <translation>keine Maßnahme</translation>
    </message>
    <message>
      <location filename="../core/study/quantities.py" />
      <source>{millions} M€</source>
      <translation>{millions} Mio. €</translation>
    </message>
    <message>
      <location filename="../core/study/quantities.py" />
      <source>over {depth}</source>
      <translation>über {depth}</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>Effect</source>
      <translation>Folge</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>Fails
a year</source>
      <translation>Ausfall
je Jahr</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>Loss
a year</source>
      <translation>Schaden
je Jahr</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>The order by risk, over all scenarios. The colour is the risk class in this one.</source>
      <translation>Rangfolge nach dem Risiko über alle Szenarien. Die Farbe zeigt die Risikoklasse im gewählten Szenario.</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>The name of the station.</source>
      <translation>Name der Station.</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>What happens to the station in this scenario.</source>
      <translation>Folge des gewählten Szenarios für die Station.</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>The greatest depth at the station in this scenario.</source>
      <translation>Größte Wassertiefe an der Station im gewählten Szenario.</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>The chance that a flood makes the station fail in a year.</source>
      <translation>Jährliche Wahrscheinlichkeit, dass die Station durch Überflutung ausfällt.</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>The station's expected loss in a year, without the stations behind it.</source>
      <translation>Jährlicher Schadenserwartungswert der Station, ohne nachgelagerte Stationen.</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>All stations</source>
      <translation>Alle Stationen</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>Failing, or may fail</source>
      <translation>Ausfall oder unklar</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>Failing or cut off</source>
      <translation>Ausfall oder unversorgt</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>In the water</source>
      <translation>Im Wasser</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>Elevated or high risk</source>
      <translation>Erhöhtes oder hohes Risiko</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>With gaps in the data</source>
      <translation>Mit Datenlücken</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>The risk in this scenario is unknown.</source>
      <translation>Das Risiko in diesem Szenario ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/study/ranked_list.py" />
      <source>The risk in this scenario is {level}.</source>
      <translation>Das Risiko in diesem Szenario ist {level}.</translation>
    </message>
    <message>
      <location filename="../core/study/station_edits.py" />
      <source>To change single stations, give them a key field, such as “station_id”.</source>
      <translation>Einzelne Stationen lassen sich nur ändern, wenn der Layer ein Attribut mit einer Kennung hat, z. B. „station_id“.</translation>
    </message>
    <message>
      <location filename="../core/study/station_edits.py" />
      <source>To change this station, give it a value of its own in the field {field}.</source>
      <translation>Um diese Station zu ändern, geben Sie ihr im Attribut {field} einen eindeutigen Wert.</translation>
    </message>
    <message>
      <location filename="../core/study/station_edits.py" />
      <source>A threshold must be above 0 m and at most {most} m.</source>
      <translation>Eine Schwelle muss über 0 m liegen und darf höchstens {most} m betragen.</translation>
    </message>
    <message>
      <location filename="../core/study/station_edits.py" />
      <source>The study has no plan yet. Give it a budget first.</source>
      <translation>Die Studie hat noch keinen Maßnahmenplan. Geben Sie zuerst ein Budget an.</translation>
    </message>
    <message>
      <location filename="../core/study/station_keys.py" />
      <source>{what}: these name no station, or several, and were not applied: {keys}. Stations go by the field {field}.</source>
      <translation>{what}: Diese Angaben bezeichnen keine oder mehrere Stationen und wurden nicht übernommen: {keys}. Die Stationen werden am Attribut {field} erkannt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_keys.py" />
      <source>Coordinates</source>
      <translation>Koordinaten</translation>
    </message>
    <message>
      <location filename="../core/study/station_states.py" />
      <source>fails</source>
      <translation>fällt aus</translation>
    </message>
    <message>
      <location filename="../core/study/station_states.py" />
      <source>cut off</source>
      <translation>unversorgt</translation>
    </message>
    <message>
      <location filename="../core/study/station_states.py" />
      <source>may fail</source>
      <translation>unklar</translation>
    </message>
    <message>
      <location filename="../core/study/station_states.py" />
      <source>unknown</source>
      <translation>unbekannt</translation>
    </message>
    <message>
      <location filename="../core/study/station_states.py" />
      <source>briefly off</source>
      <translation>umgeschaltet</translation>
    </message>
    <message>
      <location filename="../core/study/station_states.py" />
      <source>wet</source>
      <translation>im Wasser</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>in scenario {scenario}</source>
      <translation>im Szenario {scenario}</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>in the {years}-year flood</source>
      <translation>beim {years}-jährlichen Ereignis</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The water {where} is unknown; the station fails at {threshold}.</source>
      <translation>Die Wassertiefe {where} ist unbekannt; die Station fällt ab {threshold} aus.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It lies outside the flood map.</source>
      <translation>Sie liegt außerhalb der Gefahrenkarte.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>Do not take it for dry.</source>
      <translation>Eine Überflutung ist nicht ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The map shows no water {where}; the station fails at {threshold}.</source>
      <translation>Die Karte zeigt {where} kein Wasser; die Station fällt ab {threshold} aus.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The station stays dry {where}; it fails at {threshold}.</source>
      <translation>Die Station bleibt {where} trocken; sie fällt ab {threshold} aus.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The depth class is {depth} {where}; the station fails at {threshold}.</source>
      <translation>Die Station liegt {where} in der Tiefenklasse {depth}; sie fällt ab {threshold} aus.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>{depth} of water {where}; the station fails at {threshold}.</source>
      <translation>Das Wasser steht {where} {depth} hoch; die Station fällt ab {threshold} aus.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The class leaves it open whether the water gets that high.</source>
      <translation>Die Klasse lässt offen, ob das Wasser so hoch steigt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It is likely to hold, with a chance of failing of {chance}.</source>
      <translation>Sie bleibt voraussichtlich intakt; die Ausfallwahrscheinlichkeit beträgt {chance}.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>With a current of {velocity} m/s it is still likely to fail, with a chance of {chance}.</source>
      <translation>Wegen der Strömung von {velocity} m/s ist dennoch mit dem Ausfall zu rechnen (Wahrscheinlichkeit {chance}).</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It is likely to fail, with a chance of {chance}.</source>
      <translation>Mit dem Ausfall ist zu rechnen (Wahrscheinlichkeit {chance}).</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The water reaches the threshold after {hours} h.</source>
      <translation>Das Wasser erreicht die Schwelle nach {hours} h.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It stands that high for {hours} h.</source>
      <translation>Es steht {hours} h lang mindestens so hoch.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It stays without power through the failure of {stations}.</source>
      <translation>Durch den Ausfall von {stations} bleibt sie unversorgt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It stays without power through failures elsewhere.</source>
      <translation>Durch Ausfälle an anderer Stelle bleibt sie unversorgt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It loses power, and gets it back by switching.</source>
      <translation>Ihre Versorgung wird unterbrochen und durch Umschaltung wiederhergestellt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It is unknown whether it keeps its supply.</source>
      <translation>Ob sie versorgt bleibt, ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The number of its customers is unknown.</source>
      <translation>Ihre Kundenzahl ist unbekannt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/station_story.py" />
      <source>It supplies {spelled} customers.</source>
      <comment>plural</comment>
      <extracomment>It supplies one customer.</extracomment>
      <translation>
        <numerusform>Sie versorgt einen Kunden.</numerusform>
        <numerusform>Sie versorgt {spelled} Kunden.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It is unknown whether critical facilities depend on it.</source>
      <translation>Ob kritische Einrichtungen angeschlossen sind, ist unbekannt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/station_story.py" />
      <source>{Spelled} critical facilities depend on it.</source>
      <comment>plural</comment>
      <extracomment>One critical facility depends on it.</extracomment>
      <translation>
        <numerusform>Eine kritische Einrichtung ist angeschlossen.</numerusform>
        <numerusform>{Spelled} kritische Einrichtungen sind angeschlossen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>In the grid as drawn it has no supply, so it is unknown what lies behind it.</source>
      <translation>Laut Netzdaten ist sie mit keiner Einspeisung verbunden; nachgelagerte Stationen sind daher unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>If it alone fails, no other station stays without power.</source>
      <translation>Fällt nur sie aus, bleibt keine weitere Station unversorgt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/station_story.py" />
      <source>If it alone fails, {spelled} more stations behind it stay without power.</source>
      <comment>plural</comment>
      <extracomment>If it alone fails, one more station behind it stays without power.</extracomment>
      <translation>
        <numerusform>Fällt nur sie aus, bleibt auch eine nachgelagerte Station unversorgt.</numerusform>
        <numerusform>Fällt nur sie aus, bleiben auch {spelled} nachgelagerte Stationen unversorgt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>It has priority {rank} of {count}.</source>
      <translation>Sie hat Priorität {rank} von {count}.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>Its health index is {index}, where 1 is the worst.</source>
      <translation>Ihr Zustandsindex beträgt {index} (1 ist am schlechtesten).</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>Its criticality is {index}.</source>
      <translation>Ihre Kritikalität beträgt {index}.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>Its yearly chance of failing is unknown.</source>
      <translation>Ihre jährliche Ausfallwahrscheinlichkeit ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>Its yearly chance of failing is {chance}.</source>
      <translation>Die jährliche Ausfallwahrscheinlichkeit liegt bei {chance}.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>Its loss is unknown.</source>
      <translation>Ihr Schaden ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>Its own expected loss is {euros} a year.</source>
      <translation>An der Station selbst sind im Mittel {euros} Schaden je Jahr zu erwarten.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The threshold is assumed, since the stations have no field for it.</source>
      <translation>Die Schwelle ist angenommen, weil der Stationslayer kein Attribut dafür hat.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>Where the map has no data, the ground counts as dry.</source>
      <translation>Flächen ohne Wert in der Karte gelten als trocken.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The figures take the depth class as {depth}.</source>
      <translation>Für die Tiefenklasse wird mit {depth} gerechnet.</translation>
    </message>
    <message>
      <location filename="../core/study/station_story.py" />
      <source>The water counts as still, since the scenario has no velocities.</source>
      <translation>Es wird mit stehendem Wasser gerechnet, weil das Szenario keine Fließgeschwindigkeiten enthält.</translation>
    </message>
    <message>
      <location filename="../core/study/study_file.py" />
      <source>The study {path} cannot be used:</source>
      <translation>Die Studie {path} ist nicht verwendbar:</translation>
    </message>
    <message>
      <location filename="../core/study/study_file.py" />
      <source>The study cannot be saved:</source>
      <translation>Die Studie lässt sich nicht speichern:</translation>
    </message>
    <message>
      <location filename="../core/study/study_file.py" />
      <source>It has too many corrections. Put the thresholds into the stations' layer.</source>
      <translation>Sie enthält zu viele Korrekturen. Tragen Sie die Schwellen in den Stationslayer ein.</translation>
    </message>
    <message>
      <location filename="../core/study/study_reader.py" />
      <source>A study never holds a password. Store it in QGIS's authentication manager, and give the layer that configuration (authcfg).</source>
      <translation>Eine Studie enthält nie ein Passwort. Speichern Sie es in der Authentifizierungsverwaltung von QGIS und weisen Sie dem Layer diese Konfiguration (authcfg) zu.</translation>
    </message>
    <message>
      <location filename="../core/study/study_reader.py" />
      <source>the path of a file</source>
      <translation>der Pfad einer Datei</translation>
    </message>
    <message>
      <location filename="../core/study/study_reader.py" />
      <source>The station {name} appears twice.</source>
      <translation>Die Station {name} kommt zweimal vor.</translation>
    </message>
    <message>
      <location filename="../core/study/survey.py" />
      <source>Key</source>
      <translation>Kennung</translation>
    </message>
    <message>
      <location filename="../core/study/survey.py" />
      <source>Measured threshold (cm)</source>
      <translation>Gemessene Schwelle (cm)</translation>
    </message>
    <message>
      <location filename="../core/study/survey.py" />
      <source>The survey list gave no measured threshold.</source>
      <translation>Aus der Aufmaßliste wurde keine Schwelle übernommen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/survey.py" />
      <source>The survey list gave the thresholds of {spelled} stations.</source>
      <comment>plural</comment>
      <extracomment>The survey list gave the threshold of one station.</extracomment>
      <translation>
        <numerusform>Aus der Aufmaßliste wurde die Schwelle einer Station übernommen.</numerusform>
        <numerusform>Aus der Aufmaßliste wurden die Schwellen von {spelled} Stationen übernommen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/survey.py" />
      <source>row {number}</source>
      <translation>Zeile {number}</translation>
    </message>
    <message>
      <location filename="../core/study/survey.py" />
      <source>These entries of the survey list were not applied: {entries}. Each needs its station's key, and a height in centimetres, such as 45; below 3 with its unit, such as 2 cm.</source>
      <translation>Diese Einträge der Aufmaßliste wurden nicht übernommen: {entries}. Jeder braucht die Kennung seiner Station und eine Höhe in Zentimetern, z. B. 45; Werte unter 3 mit Einheit, z. B. 2 cm.</translation>
    </message>
    <message>
      <location filename="../core/study/survey.py" />
      <source>The survey list has several different heights for these stations, so none was applied: {keys}.</source>
      <translation>Für diese Stationen nennt die Aufmaßliste verschiedene Höhen, daher wurde keine übernommen: {keys}.</translation>
    </message>
    <message>
      <location filename="../core/study/survey.py" />
      <source>A sill at ground level counts as 1 cm high.</source>
      <translation>Eine ebenerdige Schwelle wird mit 1 cm angesetzt.</translation>
    </message>
    <message>
      <location filename="../core/study/survey.py" />
      <source>{layer} has no column {column}. Give the survey list of the study's workbook, with its headings as they were.</source>
      <translation>{layer} hat keine Spalte {column}. Geben Sie die Aufmaßliste aus der Arbeitsmappe der Studie mit unveränderten Überschriften an.</translation>
    </message>
    <message>
      <location filename="../core/study/understanding.py" />
      <source>The file is missing.</source>
      <translation>Die Datei fehlt.</translation>
    </message>
    <message>
      <location filename="../core/study/understanding.py" />
      <source>The coordinates are read as {crs}.</source>
      <translation>Die Koordinaten werden als {crs} gelesen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/understanding.py" />
      <source>{count} features.</source>
      <comment>plural</comment>
      <extracomment>One feature.</extracomment>
      <translation>
        <numerusform>Ein Objekt.</numerusform>
        <numerusform>{count} Objekte.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/study/understanding.py" />
      <source>{count} stations.</source>
      <comment>plural</comment>
      <extracomment>One station.</extracomment>
      <translation>
        <numerusform>Eine Station.</numerusform>
        <numerusform>{count} Stationen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/study/understanding.py" />
      <source>Threshold from {field}.</source>
      <translation>Schwelle aus {field}.</translation>
    </message>
    <message>
      <location filename="../core/study/understanding.py" />
      <source>Threshold by the station type in {field}.</source>
      <translation>Schwelle nach der Bauart in {field}.</translation>
    </message>
    <message>
      <location filename="../core/study/understanding.py" />
      <source>No threshold was found, so {depth} m is assumed for all.</source>
      <translation>Keine Schwelle gefunden; für alle werden {depth} m angenommen.</translation>
    </message>
    <message>
      <location filename="../core/study/understanding.py" />
      <source>Stations on the map: {count} of {all}.</source>
      <translation>Stationen im Kartengebiet: {count} von {all}.</translation>
    </message>
    <message>
      <location filename="../core/study/understanding.py" />
      <source>None of them is in the water.</source>
      <translation>Keine davon steht im Wasser.</translation>
    </message>
    <message>
      <location filename="../core/study/understanding.py" />
      <source>In the water: {count}, up to {depth} m deep.</source>
      <translation>Im Wasser: {count}, bis {depth} m tief.</translation>
    </message>
    <message>
      <location filename="../core/tables/amounts.py" />
      <source>{field}: no value, so {value} was used.</source>
      <translation>{field}: kein Wert; angesetzt wurde {value}.</translation>
    </message>
    <message>
      <location filename="../core/tables/amounts.py" />
      <source>{purpose}: every row has its own value in {field}, so the general value {value} was not used.</source>
      <translation>{purpose}: Jede Zeile hat in {field} einen eigenen Wert, daher wurde der allgemeine Wert {value} nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/tables/column.py" />
      <source>no value</source>
      <translation>kein Wert</translation>
    </message>
    <message>
      <location filename="../core/tables/column_units.py" />
      <source>Field {field} has two units: {heading} in its heading, and {other} in the row beneath it or in the format of its cells. Remove the wrong one.</source>
      <translation>Das Attribut {field} hat zwei Einheiten: {heading} in der Überschrift und {other} in der Zeile darunter oder im Zellformat. Entfernen Sie die falsche.</translation>
    </message>
    <message>
      <location filename="../core/tables/column_units.py" />
      <source>Field {field} was multiplied by {factor}, as it is given in {written}.</source>
      <translation>Das Attribut {field} wurde mit {factor} multipliziert, da es in {written} angegeben ist.</translation>
    </message>
    <message>
      <location filename="../core/tables/column_units.py" />
      <source>Field {field} was converted from {written} to {unit}.</source>
      <translation>Das Attribut {field} wurde von {written} in {unit} umgerechnet.</translation>
    </message>
    <message>
      <location filename="../core/tables/column_units.py" />
      <source>Field {field} is in {written}, which cannot be converted to {unit}. Choose another field, or correct its unit.</source>
      <translation>Das Attribut {field} ist in {written} angegeben, was sich nicht in {unit} umrechnen lässt. Wählen Sie ein anderes Attribut oder korrigieren Sie die Einheit.</translation>
    </message>
    <message>
      <location filename="../core/tables/column_units.py" />
      <source>Field {field} was read as {unit}, since {written} cannot be converted to that. Check its unit.</source>
      <translation>Das Attribut {field} wurde als {unit} gelesen, da sich {written} nicht in diese Einheit umrechnen lässt. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
      <location filename="../core/tables/column_units.py" />
      <source>Field {field} was read as {written}, since the table's title says {title}. If that is wrong, put the right unit in the field's heading.</source>
      <translation>Das Attribut {field} wurde als {written} gelesen, da der Titel der Tabelle {title} lautet. Falls das falsch ist, schreiben Sie die richtige Einheit in die Überschrift des Attributs.</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>{field} is chosen as both X_FIELD and Y_FIELD. Choose two fields.</source>
      <translation>{field} ist sowohl als X_FIELD als auch als Y_FIELD gewählt. Wählen Sie zwei Attribute.</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>{layer}: the coordinates were read from {fields}, although {others} would fit too.</source>
      <translation>{layer}: Die Koordinaten wurden aus {fields} gelesen, obwohl auch {others} passen würde.</translation>
    </message>
    <message>
      <location filename="../core/tables/coordinates.py" />
      <source>No row of {layer} has coordinates in {fields}. Fill them in, or choose other fields.</source>
      <translation>Keine Zeile von {layer} hat Koordinaten in {fields}. Tragen Sie sie ein oder wählen Sie andere Attribute.</translation>
    </message>
    <message>
      <location filename="../core/tables/fields.py" />
      <source>Easting field (x)</source>
      <translation>Attribut für den Rechtswert (x)</translation>
    </message>
    <message>
      <location filename="../core/tables/fields.py" />
      <source>Northing field (y)</source>
      <translation>Attribut für den Hochwert (y)</translation>
    </message>
    <message>
      <location filename="../core/tables/fields.py" />
      <source>Events</source>
      <translation>Ereignisse</translation>
    </message>
    <message>
      <location filename="../core/tables/fields.py" />
      <source>Return period (years)</source>
      <translation>Jährlichkeit (Jahre)</translation>
    </message>
    <message>
      <location filename="../core/tables/fields.py" />
      <source>Layer</source>
      <translation>Layer</translation>
    </message>
    <message>
      <location filename="../core/tables/fields.py" />
      <source>Station name field</source>
      <translation>Attribut für den Stationsnamen</translation>
    </message>
    <message>
      <location filename="../core/tables/flags.py" />
      <source>one of several codes, not a yes</source>
      <translation>einer von mehreren Codes, kein Ja</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/tables/flags.py" />
      <source>Field {field} never says no, so its {count} empty values were read as no.</source>
      <comment>plural</comment>
      <extracomment>Field {field} never says no, so its one empty value was read as no.</extracomment>
      <translation>
        <numerusform>Das Attribut {field} enthält kein Nein; der leere Wert gilt daher als Nein.</numerusform>
        <numerusform>Das Attribut {field} enthält kein Nein; die {count} leeren Werte gelten daher als Nein.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/tables/flags.py" />
      <source>{name} must say yes or no for each of the {count} rows of {table}.</source>
      <translation>{name} muss für jede der {count} Zeilen von {table} ja oder nein angeben.</translation>
    </message>
    <message>
      <location filename="../core/tables/frames.py" />
      <source>Layer {layer} has no features. Check its filter and selection.</source>
      <translation>Der Layer {layer} hat keine Objekte. Prüfen Sie Filter und Auswahl.</translation>
    </message>
    <message>
      <location filename="../core/tables/frames.py" />
      <source>{table} must be a mapping of columns or a data frame, but is of type {kind}.</source>
      <translation>{table} muss ein Mapping von Spalten oder ein DataFrame sein, ist aber vom Typ {kind}.</translation>
    </message>
    <message>
      <location filename="../core/tables/frames.py" />
      <source>The columns of {table} must each have one value a row.</source>
      <translation>Jede Spalte von {table} muss genau einen Wert je Zeile haben.</translation>
    </message>
    <message>
      <location filename="../core/tables/frames.py" />
      <source>Row {row} of {table} has the geometry {value}. Give a shapely or GeoJSON geometry, a pair of coordinates, or a list of pairs for a line.</source>
      <translation>Zeile {row} von {table} hat die Geometrie {value}. Geben Sie eine Shapely- oder GeoJSON-Geometrie an, ein Koordinatenpaar oder für eine Linie eine Liste von Paaren.</translation>
    </message>
    <message>
      <location filename="../core/tables/label_fields.py" />
      <source>{field} (as shown)</source>
      <translation>{field} (Klartext)</translation>
    </message>
    <message>
      <location filename="../core/tables/label_fields.py" />
      <source>The codes in {field} and their labels in {other} do not match one to one. They were read as: {pairs}. If that is wrong, correct the labels.</source>
      <translation>Die Codes in {field} und ihre Klartexte in {other} passen nicht eindeutig zusammen. Gelesen wurde: {pairs}. Falls das nicht stimmt, korrigieren Sie die Klartexte.</translation>
    </message>
    <message>
      <location filename="../core/tables/labels.py" />
      <source>The labels of {field} are not known, so the values that it stores were used. Check that these are right: {pairs}.</source>
      <translation>Die Bezeichnungen in {field} sind unbekannt, daher wurden die gespeicherten Werte verwendet. Prüfen Sie, ob diese stimmen: {pairs}.</translation>
    </message>
    <message>
      <location filename="../core/tables/labels.py" />
      <source>Field {field} has unknown labels: {unknown}. Known labels: {known}. Correct the values, or add the spellings to the model.</source>
      <translation>Das Attribut {field} enthält unbekannte Bezeichnungen: {unknown}. Bekannt sind: {known}. Korrigieren Sie die Werte oder nehmen Sie die Schreibweisen ins Modell auf.</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>empty</source>
      <translation>leer</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>units</source>
      <translation>Einheiten</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>the header again</source>
      <translation>wiederholte Kopfzeile</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>totals</source>
      <translation>Summen</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>footnotes</source>
      <translation>Fußnoten</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>In row {row} of {layer}, a table with other units begins. Use one unit for each column, or put that table on a sheet of its own.</source>
      <translation>In Zeile {row} von {layer} beginnt eine Tabelle mit anderen Einheiten. Verwenden Sie je Spalte nur eine Einheit oder verschieben Sie diese Tabelle auf ein eigenes Tabellenblatt.</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>{reason}: {count} (row {rows})</source>
      <translation>{reason}: {count} (Zeile {rows})</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/tables/layout.py" />
      <source>{Spelled} rows of {layer} hold totals, and were left out: rows {rows}.</source>
      <comment>plural</comment>
      <extracomment>One row of {layer} holds totals, and was left out: row {rows}.</extracomment>
      <translation>
        <numerusform>Eine Summenzeile in {layer} bleibt unberücksichtigt: Zeile {rows}.</numerusform>
        <numerusform>{Spelled} Summenzeilen in {layer} bleiben unberücksichtigt: Zeilen {rows}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>{layer}: rows left out: {rows}.</source>
      <translation>{layer}: nicht berücksichtigte Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/tables/number_texts.py" />
      <source>Field {field} is ambiguous: {value} can mean {large} or about {small}, and no other value shows which. Set “Decimal mark in text fields” (DECIMAL_MARK) under the advanced parameters.</source>
      <translation>Das Attribut {field} ist mehrdeutig: {value} kann {large} oder etwa {small} bedeuten, und kein anderer Wert klärt das. Setzen Sie „Dezimaltrennzeichen in Textattributen“ (DECIMAL_MARK) in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>not a number in {unit}</source>
      <translation>keine Zahl in {unit}</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>not a number</source>
      <translation>keine Zahl</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>Field {field} speaks of per cent, but was read as shares from 0 to 1.</source>
      <translation>Das Attribut {field} ist als Prozentangabe bezeichnet, wurde aber als Anteil von 0 bis 1 gelesen.</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>{field}: {value} was not used, as the field seems to have another scale or unit.</source>
      <translation>{field}: {value} wurde nicht verwendet, da das Attribut offenbar eine andere Skala oder Einheit hat.</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>Field {field} seems to have another scale or unit, so its other numbers were not used either: {values}. Put the unit in its heading, or convert the values.</source>
      <translation>Das Attribut {field} hat offenbar eine andere Skala oder Einheit, daher wurden auch seine übrigen Zahlen nicht verwendet: {values}. Schreiben Sie die Einheit in die Überschrift oder rechnen Sie die Werte um.</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>{field}: {value} is {reason}.</source>
      <translation>{field}: {value} ist {reason}.</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>Field {field} has values that were not used ({reason}): {values}. Correct them.</source>
      <translation>Das Attribut {field} enthält Werte, die nicht verwendet wurden ({reason}): {values}. Korrigieren Sie diese Werte.</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>below {low}</source>
      <translation>kleiner als {low}</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>outside the range {low} to {high}</source>
      <translation>außerhalb des Bereichs {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../core/tables/numbers.py" />
      <source>without the unit that others have</source>
      <translation>ohne die Einheit der übrigen Werte</translation>
    </message>
    <message>
      <location filename="../core/tables/partial.py" />
      <source>Only a part of {layer} was read: {how}.</source>
      <translation>Von {layer} wurde nur ein Teil gelesen: {how}.</translation>
    </message>
    <message>
      <location filename="../core/tables/partial.py" />
      <source>The other features count as if they did not exist, which can make the results of the rest wrong. Use the whole layer, and filter the result instead.</source>
      <translation>Die übrigen Objekte gelten als nicht vorhanden, was auch die Ergebnisse der gelesenen verfälschen kann. Verwenden Sie den ganzen Layer und filtern Sie stattdessen das Ergebnis.</translation>
    </message>
    <message>
      <location filename="../core/tables/sheet.py" />
      <source>{file} is not a text table. Save it as CSV or XLSX.</source>
      <translation>{file} ist keine Texttabelle. Speichern Sie die Datei als CSV oder XLSX.</translation>
    </message>
    <message>
      <location filename="../core/tables/sheet.py" />
      <source>Line {line} of {file} has {found} values, but its header only {expected}, so they cannot be told apart. Look for a {delimiter} within a value, and put that value in quotation marks.</source>
      <translation>Zeile {line} von {file} hat {found} Werte, die Kopfzeile aber nur {expected}; die Werte lassen sich daher nicht zuordnen. Suchen Sie ein {delimiter} innerhalb eines Werts und setzen Sie diesen Wert in Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../core/tables/sheet.py" />
      <source>Line {line} of {file} opens a quotation mark that is never closed. Remove it.</source>
      <translation>In Zeile {line} von {file} steht ein Anführungszeichen, das nicht geschlossen wird. Entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>Layer {layer} has no field {field}. Choose one of: {fields}.</source>
      <translation>Der Layer {layer} hat kein Attribut {field}. Zur Wahl stehen: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{purpose}: {field} was used, although {others} would fit too. Choose the field yourself if that is wrong.</source>
      <translation>{purpose}: {field} wurde verwendet, obwohl auch {others} passen würde. Wählen Sie das Attribut selbst, falls das falsch ist.</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{purpose}: no field has a usual name, and {field} was not read. If it is meant, choose it or name it {name}.</source>
      <translation>{purpose}: Kein Attribut trägt einen üblichen Namen, und {field} wurde nicht gelesen. Falls es gemeint ist, wählen Sie es aus oder nennen Sie es {name}.</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>Layer {layer} lacks the fields {lacking}. It has: {fields}.</source>
      <translation>Dem Layer {layer} fehlen die Attribute {lacking}. Vorhanden sind: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>These fields of {layer} were not read: {fields}. If one of them stands for {absent}, give it that name.</source>
      <translation>Diese Attribute von {layer} wurden nicht gelesen: {fields}. Falls eines davon für {absent} steht, geben Sie ihm diesen Namen.</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>No. {number}</source>
      <translation>Nr. {number}</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>Layer {layer} has no geometry. If it has coordinates, save it as CSV without thousands separators, and load that with “Add Delimited Text Layer”, which has an option for decimal commas.</source>
      <translation>Der Layer {layer} hat keine Geometrie. Enthält er Koordinaten, speichern Sie ihn als CSV ohne Tausendertrennzeichen und laden Sie diese mit „Getrennte Textdatei als Layer hinzufügen“; dort lässt sich das Dezimalkomma einstellen.</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>Layer {layer} holds lines. Use points or polygons.</source>
      <translation>Der Layer {layer} enthält Linien. Verwenden Sie Punkte oder Polygone.</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>The row has no usable coordinates.</source>
      <translation>Die Zeile hat keine verwendbaren Koordinaten.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/tables/table.py" />
      <source>{Spelled} rows of {layer} have no usable coordinates. Their results are empty.</source>
      <comment>plural</comment>
      <extracomment>One row of {layer} has no usable coordinates. Its results are empty.</extracomment>
      <translation>
        <numerusform>Eine Zeile in {layer} hat keine brauchbaren Koordinaten. Die Ergebnisse bleiben dort leer.</numerusform>
        <numerusform>{Spelled} Zeilen in {layer} haben keine brauchbaren Koordinaten. Die Ergebnisse bleiben dort leer.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../core/tables/table.py" />
      <source>{Spelled} features of {layer} have no geometry. Their results are empty.</source>
      <comment>plural</comment>
      <extracomment>One feature of {layer} has no geometry. Its results are empty.</extracomment>
      <translation>
        <numerusform>Ein Objekt in {layer} hat keine Geometrie. Die Ergebnisse bleiben dort leer.</numerusform>
        <numerusform>{Spelled} Objekte in {layer} haben keine Geometrie. Die Ergebnisse bleiben dort leer.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/tables/twins.py" />
      <source>Layer {layer} holds the same station more than once, by {field}: {keys}. Each row counts, so totals are too high. Delete the duplicates.</source>
      <translation>Der Layer {layer} enthält laut {field} dieselbe Station mehrfach: {keys}. Jede Zeile zählt, daher sind die Summen zu hoch. Löschen Sie die Dubletten.</translation>
    </message>
    <message>
      <location filename="../core/tables/workbook.py" />
      <source>Cannot read {path}: {reason}. Open it in a spreadsheet program and save it anew.</source>
      <translation>{path} lässt sich nicht lesen: {reason}. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie neu.</translation>
    </message>
    <message>
      <location filename="../core/tables/years.py" />
      <source>Field {field} has years of two digits. They were read as the hundred years up to today, so {value} is in {year}.</source>
      <translation>Das Attribut {field} enthält zweistellige Jahreszahlen. Sie wurden den letzten hundert Jahren zugeordnet; {value} liegt also im Jahr {year}.</translation>
    </message>
    <message>
      <location filename="../core/tables/years.py" />
      <source>not a year or a date</source>
      <translation>kein Jahr und kein Datum</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in thousands of euros?</source>
      <translation>Ist der Wert in Tausend Euro angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in millions of euros?</source>
      <translation>Ist der Wert in Millionen Euro angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it a share instead of a percentage?</source>
      <translation>Ist das ein Anteil statt einer Prozentangabe?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in minutes?</source>
      <translation>Ist der Wert in Minuten angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in days?</source>
      <translation>Ist der Wert in Tagen angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in hours?</source>
      <translation>Ist der Wert in Stunden angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in seconds?</source>
      <translation>Ist der Wert in Sekunden angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in centimetres?</source>
      <translation>Ist der Wert in Zentimetern angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in kilometres?</source>
      <translation>Ist der Wert in Kilometern angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it in metres?</source>
      <translation>Ist der Wert in Metern angegeben?</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Is it a calendar year? A number of years is needed.</source>
      <translation>Ist das eine Jahreszahl? Benötigt wird eine Anzahl von Jahren.</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>{label}: {value} is unusual.</source>
      <translation>{label}: {value} ist ungewöhnlich.</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>{field}: the value is unusual.</source>
      <translation>{field}: Der Wert ist ungewöhnlich.</translation>
    </message>
    <message numerus="yes">
      <location filename="../core/usual.py" />
      <source>{label}: in the field {field}, {count} of {total} values are unusual, such as {value}.</source>
      <comment>plural</comment>
      <extracomment>{label}: in the field {field}, {count} of {total} values is unusual: {value}.</extracomment>
      <translation>
        <numerusform>{label}: Im Attribut {field} ist {count} von {total} Werten ungewöhnlich: {value}.</numerusform>
        <numerusform>{label}: Im Attribut {field} sind {count} von {total} Werten ungewöhnlich, z. B. {value}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>The usual range begins at {low}.</source>
      <translation>Der übliche Bereich beginnt bei {low}.</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>The usual range ends at {high}.</source>
      <translation>Der übliche Bereich endet bei {high}.</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>The usual range is {low} to {high}.</source>
      <translation>Üblich sind {low} bis {high}.</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Then it should be {meant}.</source>
      <translation>Dann wäre {meant} richtig.</translation>
    </message>
    <message>
      <location filename="../core/usual.py" />
      <source>Your figure was used as given.</source>
      <translation>Gerechnet wurde mit Ihrer Angabe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Corrosion screening</source>
      <translation>Korrosion abschätzen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Estimates the depth of corrosion pits in iron and steel pipes, from their age and soil.</source>
      <translation>Schätzt die Tiefe der Lochkorrosion in Guss- und Stahlrohren aus Alter und Boden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Results: pit_mm and, with a wall thickness, wall_left (mm), loss_pct, perforated and hole_year. Pipes of other materials stay empty.</source>
      <translation>Ergebnisse: pit_mm und, mit einer Wanddicke, wall_left (mm), loss_pct, perforated und hole_year. Rohre aus anderen Werkstoffen bleiben leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>From 1 (not aggressive) to 5 (strongly). “Prepare sections” takes it from a soil map.</source>
      <translation>Von 1 (nicht aggressiv) bis 5 (stark aggressiv). „Abschnitte vorbereiten“ übernimmt die Klasse aus einer Bodenkarte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Of the new pipe.</source>
      <translation>Wanddicke im Neuzustand.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Model of pit depth</source>
      <translation>Modell für die Lochtiefe</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>The last two need your own constants, under the advanced parameters.</source>
      <translation>Für die letzten beiden geben Sie unter den fortgeschrittenen Parametern eigene Konstanten an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Linear</source>
      <translation>Linear</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Corrosion</source>
      <translation>Korrosion</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>The source gives none.</source>
      <translation>Die Quelle nennt keinen Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>For pipes with their own.</source>
      <translation>Für Rohre mit eigenem Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>For millimetres, in the unit of your resistivity. The source gives none.</source>
      <translation>Für Lochtiefen in Millimetern, passend zur Einheit Ihres Bodenwiderstands. Die Quelle nennt keinen Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Soil constants</source>
      <translation>Bodenkonstanten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Soil constants from a table</source>
      <translation>Bodenkonstanten aus einer Tabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>By soil class: pH and n for Rossum; a (mm a year), b (mm) and c (a year) for Rajani. These are the source's stand-ins, not measurements.</source>
      <translation>Je Bodenklasse: pH und n für Rossum; a (mm je Jahr), b (mm) und c (je Jahr) für Rajani. Es sind Ersatzwerte der Quelle, keine Messungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Further labels of iron and steel</source>
      <translation>Weitere Bezeichnungen für Guss und Stahl</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Separated by semicolons. GG, GGG, ST and their names in words are known.</source>
      <translation>Durch Semikolons getrennt. GG, GGG, ST und ihre ausgeschriebenen Namen sind bekannt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/corrosion.py" />
      <source>Such as n_hole, to see how well the model does for you.</source>
      <translation>Zum Beispiel n_hole; damit wird das Modell an Ihren Schadensdaten geprüft.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Factor {n}: layer</source>
      <translation>Faktor {n}: Layer</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Soil, trees, roads, other mains. For more than five, run this again on its result.</source>
      <translation>Boden, Bäume, Straßen, andere Leitungen. Bei mehr als fünf Faktoren wenden Sie das Werkzeug erneut auf das Ergebnis an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Factor {n}: rule</source>
      <translation>Faktor {n}: Regel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>With no feature within the distance, a class is empty and a value is 0.</source>
      <translation>Liegt kein Objekt im Suchabstand, bleibt eine Klasse leer; ein Zahlenwert wird 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Present or not</source>
      <translation>Vorhanden oder nicht</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Worst class</source>
      <translation>Ungünstigste Klasse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Greatest value</source>
      <translation>Größter Wert</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>With the class or the value.</source>
      <translation>Enthält die Klasse oder den Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Factor {n}: distance (m)</source>
      <translation>Faktor {n}: Suchabstand (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>0 takes what a section touches.</source>
      <translation>Bei 0 zählt nur, was den Abschnitt berührt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>From best to worst, separated by semicolons. Empty: the highest number is the worst.</source>
      <translation>Von der günstigsten zur ungünstigsten, durch Semikolons getrennt. Leer: Die höchste Zahl ist die ungünstigste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Factor {n}: result field</source>
      <translation>Faktor {n}: Ergebnisattribut</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/factor_parameters.py" />
      <source>Empty: named after the field or the layer.</source>
      <translation>Leer: nach dem Attribut oder dem Layer benannt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Failures in the top tenth of the length</source>
      <translation>Schäden im auffälligsten Zehntel der Netzlänge</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Fit a failure model</source>
      <translation>Schadensmodell anpassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Learns from your repair records which sections fail, by logistic regression.</source>
      <translation>Ermittelt aus Ihren Schadensdaten mit logistischer Regression, welche Abschnitte schadensanfällig sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>As in Friedl (2012), the failed sections are fitted against as many intact ones, many times over, and factors that do not matter are dropped step by step. Run it once for each failure mode. A model does not carry over to another utility.</source>
      <translation>Wie bei Friedl (2012) werden die schadhaften Abschnitte in vielen Stichproben jeweils ebenso vielen intakten gegenübergestellt; Faktoren ohne Einfluss entfallen schrittweise. Führen Sie das Werkzeug für jede Schadensart einmal aus. Ein Modell lässt sich nicht auf einen anderen Versorger übertragen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>score is the source's figure: 0.5 means about average, not an even chance. prob is the chance of at least one failure in a period as long as your records. For lines it comes from a rate of failures per length, so a stub has next to none. Further results: cv_prob (from fits without that section), score_min, score_max and votes (of the single fits), and the score's rank and residual.</source>
      <translation>score ist die Kennzahl der Quelle: 0,5 bedeutet etwa durchschnittlich, nicht eine Wahrscheinlichkeit von 50 %. prob ist die Wahrscheinlichkeit mindestens eines Schadens in einem Zeitraum von der Länge Ihrer Aufzeichnungen. Bei Leitungen folgt sie aus einer längenbezogenen Schadensrate und ist für ein kurzes Passstück daher fast null. Weitere Ergebnisse: cv_prob (aus Anpassungen ohne diesen Abschnitt), score_min, score_max und votes (aus den Einzelmodellen) sowie rank und residual des Scores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Fitted model</source>
      <translation>Angepasstes Modell</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>GridRisk models (*.json)</source>
      <translation>GridRisk-Modelle (*.json)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>The number of failures of one mode, such as n_hole; or yes and no.</source>
      <translation>Die Zahl der Schäden einer Art, z. B. n_hole; oder ja und nein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Such as age, diameter and length.</source>
      <translation>Zum Beispiel Alter, Durchmesser und Länge.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Such as material and soil. No value is a category too.</source>
      <translation>Zum Beispiel Werkstoff und Boden. Fehlende Werte bilden eine eigene Kategorie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>For “Predict failures”.</source>
      <translation>Für „Schäden prognostizieren“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>The coefficients and odds ratios.</source>
      <translation>Die Koeffizienten und Odds Ratios.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Single fits</source>
      <translation>Einzelmodelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>One row for each sample.</source>
      <translation>Eine Zeile je Stichprobe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Samples</source>
      <translation>Stichproben</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Each has all failed sections, and other intact ones.</source>
      <translation>Jede enthält alle schadhaften Abschnitte und jeweils andere intakte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>A factor stays if its p-value is at most this; 1 keeps all.</source>
      <translation>Ein Faktor bleibt im Modell, wenn sein p-Wert höchstens so groß ist; bei 1 bleiben alle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>A section with a higher score is flagged.</source>
      <translation>Ein Abschnitt mit höherem Score gilt als auffällig.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Folds of the cross-validation</source>
      <translation>Teilmengen der Kreuzvalidierung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Below 2, it is left out.</source>
      <translation>Bei weniger als 2 entfällt die Kreuzvalidierung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Repeated rows make the p-values look better than they are.</source>
      <translation>Wiederholte Zeilen lassen die p-Werte besser aussehen, als sie sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>One for each failed section</source>
      <translation>Einer je schadhaftem Abschnitt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>One for each failure, as in the source</source>
      <translation>Einer je Schaden, wie in der Quelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>If given, each failure of another mode is a control of its own, as in the source.</source>
      <translation>Wenn angegeben, ist jeder Schaden anderer Art ein eigener Vergleichsfall, wie in der Quelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>Final model</source>
      <translation>Endgültiges Modell</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>The best of many fits is often best by chance, and keeps factors that are noise.</source>
      <translation>Das beste von vielen Einzelmodellen ist oft nur zufällig das beste und enthält Faktoren ohne echten Einfluss.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>The mean, with the factors that most fits keep</source>
      <translation>Mittel, mit den überwiegend gewählten Faktoren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/fitfailures.py" />
      <source>The best fit, as in the source</source>
      <translation>Bestes Einzelmodell, wie in der Quelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/parameters.py" />
      <source>The result of “Prepare sections”, or any layer with one row for each asset.</source>
      <translation>Das Ergebnis von „Abschnitte vorbereiten“ oder ein beliebiger Layer mit einer Zeile je Betriebsmittel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/parameters.py" />
      <source>Sections</source>
      <translation>Abschnitte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/parameters.py" />
      <source>A year or a date.</source>
      <translation>Ein Jahr oder ein Datum.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/parameters.py" />
      <source>Such as GG, GGG, ST, AZ, PE or PVC.</source>
      <translation>Zum Beispiel GG, GGG, ST, AZ, PE oder PVC.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/parameters.py" />
      <source>The year for which the age is worked out. Empty: this year.</source>
      <translation>Das Jahr, für das das Alter berechnet wird. Leer: das laufende Jahr.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/parameters.py" />
      <source>Without one, lines are measured, and other assets count alike.</source>
      <translation>Ohne Attribut werden Linien in der Karte gemessen; andere Betriebsmittel gelten als gleich lang.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Predict failures</source>
      <translation>Schäden prognostizieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Applies a fitted model to a later year or to planned works, and lists what to inspect.</source>
      <translation>Wendet ein angepasstes Modell auf ein späteres Jahr oder geplante Baumaßnahmen an und erstellt eine Inspektionsliste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>The probability is not a yearly one: it is for a period as long as the records. Age also stands for how pipes were made at the time, so a later year is an extrapolation. The probability can serve as the health field of “Risk index”.</source>
      <translation>Die Wahrscheinlichkeit gilt nicht je Jahr, sondern für einen Zeitraum von der Länge der Aufzeichnungen. Das Alter steht auch für die Bauweise seiner Zeit, ein späteres Jahr ist daher eine Extrapolation. Die Wahrscheinlichkeit kann in „Risikoindex“ als Zustandsindex dienen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Results: score and prob, prob_now and delta (the change), prob_class (1 to 5), fail_risk (prob times the consequence class), exp_fail (the expected failures), rate_100m (those in 100 m), insp_rank (by that rate times the consequence class; pieces under 1 m come last), inspect (1 within the budget), and flag (unseen, extrapolated).</source>
      <translation>Ergebnisse: score und prob, prob_now und delta (die Änderung), prob_class (1 bis 5), fail_risk (prob mal Folgenklasse), exp_fail (die erwarteten Schäden), rate_100m (diese je 100 m), insp_rank (nach dieser Rate mal Folgenklasse; Stücke unter 1 m zuletzt), inspect (1 innerhalb des Budgets) und flag (unseen: unbekannte Kategorie, extrapolated: extrapoliert).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>From “Fit a failure model”. The sections need the fields that it uses.</source>
      <translation>Aus „Schadensmodell anpassen“. Die Abschnitte brauchen die Attribute, die es verwendet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Added to each section's age.</source>
      <translation>Wird zum Alter jedes Abschnitts addiert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>From 1 (slight) to 5 (grave).</source>
      <translation>Von 1 (gering) bis 5 (schwer).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Inspection budget (km)</source>
      <translation>Inspektionsbudget (km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>How much can be inspected.</source>
      <translation>Leitungslänge, die sich inspizieren lässt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Predicted failures</source>
      <translation>Schadensprognose</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>The list's share of the expected failures</source>
      <translation>Anteil der Liste an den erwarteten Schäden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Lower limit of that share</source>
      <translation>Untergrenze dieses Anteils</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Upper limit of that share</source>
      <translation>Obergrenze dieses Anteils</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>The factor that grows with the years.</source>
      <translation>Der Faktor, der das Alter enthält und fortgeschrieben wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Where they are, one factor takes another value.</source>
      <translation>In ihrem Bereich nimmt ein Faktor einen anderen Wert an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>A field of the sections.</source>
      <translation>Ein Attribut der Abschnitte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>A number or a category.</source>
      <translation>Eine Zahl oder eine Kategorie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Inspection budget (assets)</source>
      <translation>Inspektionsbudget (Betriebsmittel)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>For assets without a length.</source>
      <translation>Für Betriebsmittel ohne Länge.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Limits of the probability classes</source>
      <translation>Grenzen der Wahrscheinlichkeitsklassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/predictfailures.py" />
      <source>Four limits. These are GridRisk's own; the source has none.</source>
      <translation>Vier Grenzen. Sie stammen von GridRisk; die Quelle nennt keine.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Prepare sections</source>
      <translation>Abschnitte vorbereiten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Splits mains or cables into sections, and gives each its factors and its repairs.</source>
      <translation>Teilt Rohrleitungen oder Kabel in Abschnitte und ordnet jedem seine Faktoren und Reparaturen zu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Long lines are split into equal parts; points stay as they are. Each repair goes to one section, by its asset's id or else to the nearest. Those that cannot count are listed with the reason.</source>
      <translation>Lange Linien werden in gleich lange Abschnitte geteilt; Punkte bleiben unverändert. Jede Reparatur wird über die Kennung des Betriebsmittels zugeordnet, sonst dem nächstgelegenen Abschnitt. Nicht verwertbare Reparaturen werden mit Begründung aufgelistet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Results: sec_id, length_m, age, a field for each factor, and the counts of repairs: n_any and, with a mode field, n_joint, n_hole, n_crack and those of your own modes.</source>
      <translation>Ergebnisse: sec_id, length_m, age, ein Attribut je Faktor und die Zahl der Reparaturen: n_any und, mit einem Attribut für die Schadensart, n_joint, n_hole, n_crack und die Ihrer eigenen Schadensarten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Assets</source>
      <translation>Betriebsmittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Lines or points, in any CRS.</source>
      <translation>Linien oder Punkte, in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>0 splits nothing.</source>
      <translation>Bei 0 wird nicht geteilt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Repairs</source>
      <translation>Reparaturen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Points, or a table with ids.</source>
      <translation>Punkte oder eine Tabelle mit Kennungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Such as Korrosionsloch, Rundriss or Verbindung undicht.</source>
      <translation>Zum Beispiel Korrosionsloch, Rundriss oder Verbindung undicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>For records without an id.</source>
      <translation>Für Einträge ohne Kennung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Each with all attributes of its asset, and the result fields.</source>
      <translation>Jeder Abschnitt mit allen Attributen seines Betriebsmittels und den Ergebnisattributen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Rejected repairs</source>
      <translation>Verworfene Reparaturen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Each with the reason.</source>
      <translation>Jeweils mit dem Grund.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>The id by which repairs name an asset.</source>
      <translation>Die Kennung, über die Reparaturen auf ein Betriebsmittel verweisen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Its id.</source>
      <translation>Die Kennung des Betriebsmittels.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/failures/sections.py" />
      <source>Further modes or labels, such as sleeve = Muffenfehler | Endverschluss; excluded = Baggerschaden.</source>
      <translation>Weitere Schadensarten oder Bezeichnungen, z. B. sleeve = Muffenfehler | Endverschluss; excluded = Baggerschaden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/assess.py" />
      <source>Assess flood risk (all steps)</source>
      <translation>Überflutungsrisiko bewerten (alle Schritte)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/assess.py" />
      <source>Finds which stations fail in which flood, and ranks them by risk.</source>
      <translation>Ermittelt, welche Ortsnetzstationen bei welcher Überflutung ausfallen, und ordnet sie nach Risiko.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/assess.py" />
      <source>It runs “Exposure”, “Health index”, “Criticality index” and “Risk index” in one go and gives the results of all four. Only the stations and one depth map are required.</source>
      <translation>Führt „Exposition“, „Zustandsindex“, „Kritikalitätsindex“ und „Risikoindex“ in einem Zug aus und liefert die Ergebnisse aller vier. Nötig sind nur die Stationen und eine Karte der Wassertiefe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/assess.py" />
      <source>Fields left empty are looked up by their usual English and German names; the log says what was found. If the layer has no fields for health or for criticality, that component is left out, with a warning. Read the field “note” for what was wrong or assumed at each station.</source>
      <translation>Nicht gewählte Attribute werden unter ihren üblichen deutschen und englischen Namen gesucht; das Protokoll nennt die Treffer. Hat der Layer keine Attribute für Zustand oder Kritikalität, entfällt diese Komponente mit einer Warnung. Im Attribut „note“ steht, was bei einer Station fehlerhaft war oder angenommen wurde.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/assess.py" />
      <source>Flood risk</source>
      <translation>Überflutungsrisiko</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/assess.py" />
      <source>The layer has no fields for criticality.</source>
      <translation>Der Layer hat keine Attribute für die Kritikalität.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/assess.py" />
      <source>The layer has no fields for health or criticality.</source>
      <translation>Der Layer hat keine Attribute für Zustand oder Kritikalität.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/criticality.py" />
      <source>Rates how much the loss of each station matters, from what it supplies.</source>
      <translation>Bewertet anhand der Versorgungsaufgabe, wie schwer der Ausfall jeder Station wiegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/criticality.py" />
      <source>Each criterion scores 1 to 3. The scores are weighted by the experts' pairwise judgements in the model (AHP) and scaled from 0 to 1. Criteria without a field are left out, with a warning. If the judgements contradict each other, a warning names the one most at odds.</source>
      <translation>Jedes Kriterium erhält 1 bis 3 Punkte. Die Punkte werden mit den Paarvergleichen der Fachleute im Modell gewichtet (AHP) und auf 0 bis 1 skaliert. Kriterien ohne Attribut entfallen mit einer Warnung. Widersprechen sich die Paarvergleiche, nennt eine Warnung den am stärksten abweichenden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/criticality.py" />
      <source>Result: crit.</source>
      <translation>Ergebnis: crit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/criticality.py" />
      <source>Score limits</source>
      <translation>Punktegrenzen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/criticality.py" />
      <source>The default model's limits come from one small town. Quantiles put about a third of your stations in each score, but make results of different layers incomparable.</source>
      <translation>Die Grenzen des Standardmodells stammen aus einer einzelnen Gemeinde. Mit Quantilen entfällt auf jede Punktzahl etwa ein Drittel Ihrer Stationen; die Ergebnisse verschiedener Layer sind dann aber nicht vergleichbar.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/criticality.py" />
      <source>From the model</source>
      <translation>Aus dem Modell</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/criticality.py" />
      <source>From the quantiles of these stations</source>
      <translation>Aus den Quantilen dieser Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Exposure</source>
      <translation>Exposition</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Finds the greatest depth and velocity in each station's footprint, and from them how likely the station is to stop working.</source>
      <translation>Ermittelt die größte Wassertiefe und Fließgeschwindigkeit auf der Grundfläche jeder Station und daraus, wie wahrscheinlich sie ausfällt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Every cell, face or polygon that shares area with the footprint counts. The exposure runs from 0 to 1, and is 0.5 where still water just reaches the station's threshold. A station off the map gets no result, since unknown is not dry.</source>
      <translation>Es zählt jede Zelle, jedes Netzelement und jedes Polygon, das sich mit der Grundfläche überschneidet. Die Exposition reicht von 0 bis 1 und beträgt 0,5, wo stehendes Wasser die Schwelle der Station gerade erreicht. Eine Station außerhalb der Karte erhält kein Ergebnis, da dort eine Überflutung nicht ausgeschlossen ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Results per scenario N: depth_N (m), veloc_N (m/s), state_N (wet, dry, nodata, outside) and expo_N; and hw_used, the threshold that was applied (m).</source>
      <translation>Ergebnisse je Szenario N: depth_N (m), veloc_N (m/s), state_N (wet, dry, nodata, outside) und expo_N; dazu hw_used, die angesetzte Schwelle (m).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Classes also give dmin_N and dmax_N, the limits of the deepest class (m). A time series also gives arrive_N and above_N, the hours until the threshold is reached and at or above it.</source>
      <translation>Klassen ergeben außerdem dmin_N und dmax_N, die Grenzen der tiefsten Klasse (m). Eine Zeitreihe ergibt außerdem arrive_N und above_N, die Stunden bis zum Erreichen der Schwelle und die Dauer der Überschreitung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Depth maps, mildest first</source>
      <translation>Wassertiefenkarten, häufigstes Ereignis zuerst</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>One for each scenario: a raster, a mesh or its result file, a layer of polygons, a web map service, or a folder or ZIP of tiles. Drag them into order.</source>
      <translation>Je Szenario eine: ein Raster, ein Berechnungsnetz oder seine Ergebnisdatei, ein Polygonlayer, ein Kartendienst (WMS) oder ein Ordner oder eine ZIP-Datei mit Kacheln. Ziehen Sie sie in die richtige Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Velocity maps</source>
      <translation>Karten der Fließgeschwindigkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>One for each depth map, in the same order; or none, for still water. A mesh that holds both is given twice.</source>
      <translation>Je Wassertiefenkarte eine, in derselben Reihenfolge. Ohne diese Karten wird mit stehendem Wasser gerechnet. Ein Berechnungsnetz, das beides enthält, geben Sie zweimal an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Scenario names</source>
      <translation>Namen der Szenarien</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Separated by commas or semicolons. Empty: the names of the depth maps.</source>
      <translation>Durch Kommas oder Semikolons getrennt. Leer: die Namen der Wassertiefenkarten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>They stay with the layer, for “Expected yearly loss” and “Protection plan”.</source>
      <translation>Sie werden im Layer vermerkt, für „Erwarteter Jahresschaden“ und „Maßnahmenplan“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Unit of depths</source>
      <translation>Einheit der Wassertiefe</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>That of the depth maps and the terrain, unless a file declares its own. Results are always in metres.</source>
      <translation>Die Einheit der Wassertiefenkarten und des Geländes, sofern eine Datei keine eigene angibt. Ergebnisse sind immer in Metern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Centimetres</source>
      <translation>Zentimeter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Millimetres</source>
      <translation>Millimeter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>A point's footprint is a circle of this radius; 0 takes the one cell under it.</source>
      <translation>Die Grundfläche eines Punkts ist ein Kreis mit diesem Radius; bei 0 zählt nur die Zelle unter dem Punkt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>The depth at which each station stops working. Where there is none, the station's type decides, and else the model's default.</source>
      <translation>Die Wassertiefe, ab der die Station ausfällt. Fehlt der Wert, richtet er sich nach der Bauart; ist auch diese unbekannt, gilt die Standardschwelle des Modells.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Compact, walk-in, tower or pole station; the model has a threshold for each.</source>
      <translation>Kompakt-, Flach-, Turm- oder Maststation; das Modell enthält für jede Bauart eine Schwelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Velocity variable</source>
      <translation>Variable der Fließgeschwindigkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>One scenario is</source>
      <translation>Ein Szenario besteht aus</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>The dialog lists a folder's files one by one. Choose the second if they are tiles.</source>
      <translation>Der Dialog listet die Dateien eines Ordners einzeln auf. Wählen Sie die zweite Möglichkeit, wenn es Kacheln sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Each map</source>
      <translation>Einer Karte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>All maps of one folder</source>
      <translation>Allen Karten eines Ordners</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Terrain (for water levels)</source>
      <translation>Gelände (für Wasserspiegellagen)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>If given, the depth rasters hold water levels, in the same height datum.</source>
      <translation>Falls angegeben, enthalten die Tiefenraster Wasserspiegellagen im selben Höhenbezugssystem.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Each point's own radius. Where it is empty, the general radius applies.</source>
      <translation>Der Radius des einzelnen Punkts. Fehlt er, gilt der allgemeine Radius.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Widens every footprint. Use it where buildings are cut out of the flood map.</source>
      <translation>Vergrößert jede Grundfläche. Sinnvoll, wenn Gebäude aus der Gefahrenkarte ausgeschnitten sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Unit of velocities</source>
      <translation>Einheit der Fließgeschwindigkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>The unit of the velocity rasters. Results are always in metres per second.</source>
      <translation>Die Einheit der Geschwindigkeitsraster. Die Ergebnisse sind immer in Metern pro Sekunde.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Cells without data</source>
      <translation>Zellen ohne Daten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Most flood maps leave dry land without data. Choose “Count as unknown” if yours has gaps.</source>
      <translation>In den meisten Gefahrenkarten haben trockene Flächen keine Daten. Wählen Sie „Als unbekannt werten“, wenn Ihre Karte Lücken hat.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Count as dry</source>
      <translation>Als trocken werten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/exposure.py" />
      <source>Count as unknown</source>
      <translation>Als unbekannt werten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/health.py" />
      <source>Health index</source>
      <translation>Zustandsindex</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/health.py" />
      <source>Rates how vulnerable each station is, from its condition, ageing and material.</source>
      <translation>Bewertet aus Zustand, Alterserscheinung und Material, wie anfällig jede Station ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/health.py" />
      <source>The model's fuzzy rules give an index from 0 to 1, where high is bad. Values may be numbers from 0 to 1, or English or German labels. A field left empty is looked up by the names in the model, as are variables that you add to it.</source>
      <translation>Die Fuzzy-Regeln des Modells ergeben einen Index von 0 bis 1 (Health Index); hoch ist schlecht. Werte können Zahlen von 0 bis 1 oder deutsche oder englische Bezeichnungen sein. Ein nicht gewähltes Attribut wird unter den Namen im Modell gesucht, ebenso Variablen, die Sie dort ergänzen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/health.py" />
      <source>Result: health. Needs the package scikit-fuzzy; see “Install missing packages”.</source>
      <translation>Ergebnis: health. Braucht das Paket scikit-fuzzy; siehe „Fehlende Pakete installieren“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/health.py" />
      <source>Very good, good, poor or very poor; or a number from 0 (best) to 1.</source>
      <translation>Sehr gut, gut, schlecht oder sehr schlecht; oder eine Zahl von 0 (am besten) bis 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/health.py" />
      <source>Very new, new, old or very old; or a number from 0 (new) to 1. Not a year.</source>
      <translation>Sehr neu, neu, alt oder sehr alt; oder eine Zahl von 0 (neu) bis 1. Kein Baujahr.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/health.py" />
      <source>Concrete, sheet metal or plastic; good, medium or poor; or 0 (best) to 1.</source>
      <translation>Beton, Blech oder Kunststoff; gut, mittel oder schlecht; oder 0 (am besten) bis 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/riskindex.py" />
      <source>Risk index</source>
      <translation>Risikoindex</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/riskindex.py" />
      <source>Joins exposure, health and criticality into a risk index, a class and a priority.</source>
      <translation>Fasst Exposition, Zustand und Kritikalität zu Risikoindex, Risikoklasse und Priorität zusammen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/riskindex.py" />
      <source>The index is their weighted sum. A component for which the layer has no field is left out, with a warning. A station that lacks a value is not assessed, rather than counted as safe.</source>
      <translation>Der Index ist ihre gewichtete Summe. Eine Komponente, für die der Layer kein Attribut hat, entfällt mit einer Warnung. Eine Station, der ein Wert fehlt, bleibt unbewertet und gilt nicht als ungefährdet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/riskindex.py" />
      <source>Results: risk_N and class_N (1 low to 4 high) per scenario N, and priority, where 1 is the station to protect first.</source>
      <translation>Ergebnisse: risk_N und class_N (1 gering bis 4 hoch) je Szenario N sowie priority; 1 ist die Station, die zuerst zu schützen ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/riskindex.py" />
      <source>Separated by commas or semicolons. Empty: those of “Exposure”, or else numbers.</source>
      <translation>Durch Kommas oder Semikolons getrennt. Leer: die Namen aus „Exposition“, sonst Nummern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/riskindex.py" />
      <source>From 0 to 1. Empty: health.</source>
      <translation>Von 0 bis 1. Leer: health.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/riskindex.py" />
      <source>From 0 to 1. Empty: crit.</source>
      <translation>Von 0 bis 1. Leer: crit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/riskindex.py" />
      <source>Risk</source>
      <translation>Risiko</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/scenarios.py" />
      <source>Choose at least one depth map.</source>
      <translation>Wählen Sie mindestens eine Wassertiefenkarte.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/algorithms/flood/scenarios.py" />
      <source>There are {count} velocity maps, but the number of depth maps is {depths}. Give one velocity map for each depth map, or none. They pair up like this:</source>
      <comment>plural</comment>
      <extracomment>There is one velocity map, but the number of depth maps is {depths}. Give one velocity map for each depth map, or none. They pair up like this:</extracomment>
      <translation>
        <numerusform>Es gibt eine Karte der Fließgeschwindigkeit, die Zahl der Wassertiefenkarten ist aber {depths}. Geben Sie zu jeder Wassertiefenkarte eine an oder gar keine. Bisherige Zuordnung:</numerusform>
        <numerusform>Es gibt {count} Karten der Fließgeschwindigkeit, die Zahl der Wassertiefenkarten ist aber {depths}. Geben Sie zu jeder Wassertiefenkarte eine an oder gar keine. Bisherige Zuordnung:</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/scenarios.py" />
      <source>Depth and velocity by scenario: {pairs}.</source>
      <translation>Tiefe und Fließgeschwindigkeit je Szenario: {pairs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/scenarios.py" />
      <source>Given both as depth and as velocity: {rasters}.</source>
      <translation>Als Tiefe und zugleich als Fließgeschwindigkeit angegeben: {rasters}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/scenarios.py" />
      <source>The depth maps hold velocities too, which were not used. To use them, give the same maps as “Velocity maps” (VELOCITY).</source>
      <translation>Die Wassertiefenkarten enthalten auch Geschwindigkeiten, die nicht verwendet wurden. Um sie zu verwenden, geben Sie dieselben Karten auch unter „Karten der Fließgeschwindigkeit“ (VELOCITY) an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/scenarios.py" />
      <source>If the files of a folder are the tiles of one scenario, set “One scenario is” (BY_FOLDER) to “All maps of one folder”.</source>
      <translation>Sind die Dateien eines Ordners die Kacheln eines Szenarios, stellen Sie „Ein Szenario besteht aus“ (BY_FOLDER) auf „Allen Karten eines Ordners“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/scenarios.py" />
      <source>The raster {raster} is given both as a depth raster (DEPTH) and as the terrain (TERRAIN). Leave the terrain empty, unless the rasters hold water levels.</source>
      <translation>Das Raster {raster} ist zugleich als Tiefenraster (DEPTH) und als Gelände (TERRAIN) angegeben. Lassen Sie das Gelände leer, sofern die Raster keine Wasserspiegellagen enthalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/station_input.py" />
      <source>The layer has a CRS of its own.</source>
      <translation>Der Layer hat ein eigenes KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Customers supplied</source>
      <translation>Versorgte Kunden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Counts the residents, businesses and critical facilities that each station supplies.</source>
      <translation>Zählt die Einwohner, Gewerbebetriebe und kritischen Einrichtungen, die jede Station versorgt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>House connections and facilities are joined by their station key, or else given to the nearest station. The nearest is only a guess at the real cabling, so use keys where you have them. Residents follow from each household's yearly consumption: by default one per 1,700 kWh.</source>
      <translation>Hausanschlüsse und Einrichtungen werden über die Stationskennung zugeordnet, sonst der nächstgelegenen Station. Das ist nur eine Näherung an das tatsächliche Niederspannungsnetz; verwenden Sie daher möglichst Kennungen. Die Einwohnerzahl wird aus dem Jahresverbrauch der Haushalte geschätzt; voreingestellt ist ein Einwohner je 1.700 kWh.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Results: residents, businesses and facilities, ready for “Criticality index”; and a table of the rows that were not matched or not counted in full.</source>
      <translation>Ergebnisse: residents, businesses und facilities, als Eingabe für „Kritikalitätsindex“; dazu eine Tabelle der Zeilen, die nicht zugeordnet oder nicht vollständig gezählt wurden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>007, 7 and 7.0 are the same key.</source>
      <translation>007, 7 und 7.0 gelten als dieselbe Kennung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>House connections</source>
      <translation>Hausanschlüsse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>A spreadsheet or a point layer with one row for each connection.</source>
      <translation>Eine Tabelle oder ein Punktlayer mit einer Zeile je Anschluss.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>The field that says which station supplies the connection.</source>
      <translation>Das Attribut, das die versorgende Station des Anschlusses nennt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>A household without a value counts as one resident, with a note.</source>
      <translation>Ein Haushalt ohne Wert zählt als ein Einwohner, mit einem Hinweis.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Household or business. Without it, all connections count as households.</source>
      <translation>Haushalt oder Gewerbe. Ohne dieses Attribut gelten alle Anschlüsse als Haushalte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Hospitals, fire and police stations: points, polygons, or a table with keys.</source>
      <translation>Krankenhäuser, Feuerwachen und Polizeistationen: Punkte, Polygone oder eine Tabelle mit Stationskennungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>The field that says which station supplies the facility.</source>
      <translation>Das Attribut, das die versorgende Station der Einrichtung nennt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Without keys, a point further than this from every station is not counted.</source>
      <translation>Ohne Kennung wird ein Punkt nur gezählt, wenn eine Station höchstens so weit entfernt ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Unmatched and doubtful rows</source>
      <translation>Nicht zugeordnete und unplausible Zeilen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>The connections and facilities that were not counted in full, with the reason.</source>
      <translation>Die Anschlüsse und Einrichtungen, die nicht vollständig gezählt wurden, mit dem Grund.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Everything was joined by its key.</source>
      <translation>Alle Zeilen wurden über die Kennung zugeordnet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>No house connections were given.</source>
      <translation>Es wurden keine Hausanschlüsse angegeben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Join</source>
      <translation>Zuordnung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>How connections and facilities find their station.</source>
      <translation>Wie Anschlüsse und Einrichtungen den Stationen zugeordnet werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>By key where both layers have one, else the nearest</source>
      <translation>Über die Kennung, sonst zur nächsten Station</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Always the nearest</source>
      <translation>Immer zur nächsten Station</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Stations without connections</source>
      <translation>Stationen ohne Anschlüsse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Choose zero only if the house connections are complete for all these stations.</source>
      <translation>Wählen Sie „Als null zählen“ nur, wenn die Hausanschlüsse für alle diese Stationen vollständig sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Leave the result empty</source>
      <translation>Ergebnis leer lassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/flood/supply.py" />
      <source>Count as zero</source>
      <translation>Als null zählen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Overhead line or cable, with its insulation (VPE, Masse) or code (NA2XS2Y).</source>
      <translation>Freileitung oder Kabel, mit Isolierung (VPE, Masse) oder Kurzzeichen (NA2XS2Y).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Without a value, the general voltage.</source>
      <translation>Ohne Angabe gilt die allgemeine Spannung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Lines without a type</source>
      <translation>Leitungen ohne Typ</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>What a line is taken to be if no field says.</source>
      <translation>Gilt für Leitungen, deren Typ in keinem Attribut steht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Cables</source>
      <translation>Kabel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Overhead lines</source>
      <translation>Freileitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Without a value, three; one on a pole.</source>
      <translation>Ohne Angabe gelten drei Schaltfelder, bei Maststationen eines.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Without a value, one.</source>
      <translation>Ohne Angabe gilt ein Transformator.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Compact, building, built-in or pole station.</source>
      <translation>Kompakt-, Gebäude-, Einbau- oder Maststation.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>For features without their own.</source>
      <translation>Für Objekte ohne eigenen Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Neutral earthing</source>
      <translation>Sternpunktbehandlung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>The VDN figures differ by it. Most German medium-voltage grids are compensated.</source>
      <translation>Die VDN-Werte hängen von ihr ab. Die meisten deutschen Mittelspannungsnetze werden gelöscht (kompensiert) betrieben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Compensated</source>
      <translation>Kompensiert</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Isolated</source>
      <translation>Isoliert</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/asset_parameters.py" />
      <source>Low impedance</source>
      <translation>Niederohmig geerdet</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Failure rates</source>
      <translation>Ausfallraten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Gives lines and stations published failure rates, or those of your own fault log.</source>
      <translation>Weist Leitungen und Stationen veröffentlichte Ausfallraten zu oder solche aus Ihrer eigenen Störungsstatistik.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>The TINETZ figures (Thöni 2025) are Alpine values for lines of 10 and 25 kV, with repair times. Where a type's figure is doubtful or rests on a small sample, that of all types is taken, with a warning.</source>
      <translation>Die TINETZ-Werte (Thöni 2025) sind alpine Werte für Leitungen mit 10 und 25 kV, mit Reparaturdauern. Ist der Wert eines Typs zweifelhaft oder beruht er auf einer kleinen Stichprobe, gilt der Wert über alle Typen, und es erscheint eine Warnung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Results: rate (per km and year for lines, a year for a station's switchgear) with rate_low and rate_high (95 %), repair_h, faults (a year), down_h (a year), data_row and quality; for stations also trafo_rate and trafo_h.</source>
      <translation>Ergebnisse: rate (bei Leitungen je km und Jahr, bei der Schaltanlage einer Station je Jahr) mit rate_low und rate_high (95 %), repair_h, faults (je Jahr), down_h (je Jahr), data_row und quality; bei Stationen auch trafo_rate und trafo_h.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>A table from “Rates from a fault log”, or your own with the fields component (cable, overhead_line, bay, transformer) and rate, and any of subtype, voltage_kv, repair_h and events. It comes before the published data.</source>
      <translation>Eine Tabelle aus „Raten aus der Störungsstatistik“ oder eine eigene mit den Attributen component (Kabel, Freileitung, Schaltfeld, Trafo) und rate sowie wahlweise subtype, voltage_kv, repair_h und events. Sie hat Vorrang vor den veröffentlichten Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Deferred disconnections</source>
      <translation>Verzögerte Handausschaltungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Those that can wait until supply is secured. Counting them errs on the safe side.</source>
      <translation>Ausschaltungen, die warten können, bis die Versorgung gesichert ist. Zählt man sie mit, liegt das Ergebnis auf der sicheren Seite.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Count, except for the VDN</source>
      <translation>Zählen, außer beim VDN</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Count</source>
      <translation>Zählen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Leave out</source>
      <translation>Nicht berücksichtigen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Voltages that the VDN lacks</source>
      <translation>Spannungen ohne VDN-Wert</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>For TINETZ the nearest voltage is always taken, with a warning.</source>
      <translation>Bei TINETZ gilt immer die nächstliegende Spannung, mit einer Warnung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Take the nearest voltage</source>
      <translation>Nächstliegende Spannung verwenden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Published data</source>
      <translation>Veröffentlichte Daten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Only the VDN has stations.</source>
      <translation>Werte für Stationen nennt nur der VDN.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Own failure data</source>
      <translation>Eigene Ausfalldaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Repair time of cables (h)</source>
      <translation>Reparaturdauer von Kabeln (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Repair time of overhead lines (h)</source>
      <translation>Reparaturdauer von Freileitungen (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Repair time of switchgear (h)</source>
      <translation>Reparaturdauer von Schaltanlagen (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Repair time of transformers (h)</source>
      <translation>Reparaturdauer von Transformatoren (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Failure rates: stations</source>
      <translation>Ausfallraten: Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Failure rates: lines</source>
      <translation>Ausfallraten: Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/failurerates.py" />
      <source>Empty: that of the data, or else the one that the layer has.</source>
      <translation>Leer: der Wert aus den Ausfalldaten, sonst der aus dem Layer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Rates from a fault log</source>
      <translation>Raten aus der Störungsstatistik</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Estimates failure rates and repair times from your own fault records.</source>
      <translation>Schätzt Ausfallraten und Reparaturdauern aus Ihren eigenen Störungsaufzeichnungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Each record goes to a line or station, by id or else by place. The rate of a class is its faults over its kilometres or units and the years. As in the VDN statistics, an incident counts once, and earth faults without disconnection, auto-reclosures, overloads and faults from other grids do not count.</source>
      <translation>Jeder Eintrag wird einer Leitung oder Station zugeordnet, nach Kennung oder sonst nach Lage. Die Rate einer Klasse ist die Zahl ihrer Störungen, geteilt durch ihre Kilometer oder Stückzahl und die Jahre. Wie in der VDN-Statistik zählt eine Störung einmal; Erdschlüsse ohne Ausschaltung, automatische Wiedereinschaltungen, Überlastungen und Störungen aus anderen Netzen zählen nicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>The table of rates has 95 % limits and the ratio to the VDN figure, and is an input of “Failure rates”. A class without faults gets only an upper limit. Lines and stations get recorded, their number of faults.</source>
      <translation>Die Ratentabelle enthält 95-%-Grenzen und das Verhältnis zum VDN-Wert und ist eine Eingabe für „Ausfallraten“. Eine Klasse ohne Störungen erhält nur eine Obergrenze. Leitungen und Stationen erhalten recorded, die Zahl ihrer Störungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>How long the log has been kept without gaps.</source>
      <translation>Wie lange die Störungen lückenlos erfasst wurden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>UNE, EAS or UHA; VHA if deferred; AWE, E1P, Rückwirkung or Überlast to leave it out.</source>
      <translation>UNE, EAS oder UHA; VHA, wenn verzögert; AWE, E1P, Rückwirkung oder Überlast, wenn der Eintrag nicht zählen soll.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Tells a transformer's fault from one of the switchgear.</source>
      <translation>Unterscheidet Störungen des Transformators von denen der Schaltanlage.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Records with the same value count once, unless they are over a month apart.</source>
      <translation>Einträge mit demselben Wert zählen einmal, sofern sie nicht mehr als einen Monat auseinanderliegen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>The id by which records name a station.</source>
      <translation>Die Kennung, über die Einträge auf eine Station verweisen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Fault records</source>
      <translation>Störungsaufzeichnungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>The id of the line or station that failed.</source>
      <translation>Die Kennung der ausgefallenen Leitung oder Station.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>How long the asset, not the customer, was out.</source>
      <translation>Die Aus-Dauer des Betriebsmittels, nicht die Unterbrechungsdauer beim Kunden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>One row for each class of assets.</source>
      <translation>Eine Zeile für jede Klasse von Betriebsmitteln.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Faults: stations</source>
      <translation>Störungen: Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Faults: lines</source>
      <translation>Störungen: Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/faultlog.py" />
      <source>Records not counted</source>
      <translation>Nicht gezählte Einträge</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Import a grid (pandapower, CGMES)</source>
      <translation>Netz importieren (pandapower, CGMES)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Turns one voltage level of a network calculation's file into layers of stations, lines, sources and switches.</source>
      <translation>Übernimmt eine Spannungsebene aus der Datei eines Netzberechnungsprogramms in Layer für Stationen, Leitungen, Einspeisungen und Schalter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>It reads pandapower's JSON, and CGMES, which PowerFactory, SINCAL and NEPLAN can export. Transformers from above and external grids become sources. All behind a transformer to a lower level is summed into its station.</source>
      <translation>Gelesen werden JSON aus pandapower und CGMES, das PowerFactory, SINCAL und NEPLAN exportieren können. Transformatoren aus der überlagerten Ebene und externe Netze werden zu Einspeisungen. Unterlagerte Netze werden in der jeweiligen Station zusammengefasst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>The log lists what could not be carried over. Such files hold no failure rates and no customers, so add those to the layers afterwards.</source>
      <translation>Das Protokoll nennt, was sich nicht übernehmen ließ. Solche Dateien enthalten weder Ausfallraten noch Kundenzahlen; ergänzen Sie diese danach in den Layern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Grid files (*.json *.zip *.xml *.rdf)</source>
      <translation>Netzdateien (*.json *.zip *.xml *.rdf)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>All files (*.*)</source>
      <translation>Alle Dateien (*.*)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Grid file</source>
      <translation>Netzdatei</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>CRS of the coordinates</source>
      <translation>KBS der Koordinaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>pandapower's JSON, a ZIP of CGMES files, or one of the CGMES files of a folder, which brings the others along. CGMES needs the package pandapower.</source>
      <translation>JSON aus pandapower, ein ZIP-Archiv mit CGMES-Dateien oder eine der CGMES-Dateien eines Ordners; die übrigen werden dann mitgelesen. Für CGMES ist das Paket pandapower nötig.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Voltage level (kV)</source>
      <translation>Spannungsebene (kV)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Empty: the medium-voltage level with the most lines.</source>
      <translation>Leer: die Mittelspannungsebene mit den meisten Leitungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Empty: the one that the file names, or WGS 84 if the coordinates fit the lines' lengths as degrees. Otherwise the layers get none.</source>
      <translation>Leer: das in der Datei genannte, oder WGS 84, wenn die Koordinaten als Grad zu den Leitungslängen passen. Sonst erhalten die Layer keines.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>With their load, generation and transformers.</source>
      <translation>Mit ihrer Last, ihrer Erzeugung und ihren Transformatoren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Lines</source>
      <translation>Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>With their nodes, impedances and ratings.</source>
      <translation>Mit ihren Knoten, Impedanzen und Bemessungsströmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Sources</source>
      <translation>Einspeisungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>The busbars that are fed, with their voltages.</source>
      <translation>Die gespeisten Sammelschienen mit ihren Spannungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Switches</source>
      <translation>Schalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Those in the bays, and the couplers.</source>
      <translation>Die Schalter in den Schaltfeldern und die Kupplungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>Not carried over</source>
      <translation>Nicht übernommen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/importgrid.py" />
      <source>What was left out or simplified, with counts and the power concerned.</source>
      <translation>Was ausgelassen oder vereinfacht wurde, mit Anzahl und betroffener Leistung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/loadflow.py" />
      <source>Load flow</source>
      <translation>Lastfluss</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/loadflow.py" />
      <source>Calculates the voltage at each station and the loading of each line at peak load.</source>
      <translation>Berechnet für die Höchstlast die Spannung an jeder Station und die Auslastung jeder Leitung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/loadflow.py" />
      <source>The lines need their impedances and rated currents, or a type such as NA2XS2Y 3x1x185. The stations need their peak load, and the sources the nominal voltage. The switches are in their normal positions, and each source holds its busbar at a fixed voltage.</source>
      <translation>Die Leitungen brauchen ihre Impedanzen und Bemessungsströme oder einen Typ wie NA2XS2Y 3x1x185. Die Stationen brauchen ihre Höchstlast, die Einspeisungen die Nennspannung. Es gilt der Normalschaltzustand, und jede Einspeisung hält ihre Sammelschiene auf einer festen Spannung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/loadflow.py" />
      <source>Results: v_pu for the stations, current_a and loading (%) for the lines, and s_mva and loading for the sources. The flow_check of each is ok, undervoltage, overvoltage, overloaded, no_solution, no_power, or not_checked where data are lacking. The report has a voltage profile for each feeder.</source>
      <translation>Ergebnisse: v_pu für die Stationen, current_a und loading (%) für die Leitungen, s_mva und loading für die Einspeisungen. Das Prüfergebnis im Attribut flow_check lautet ok, undervoltage, overvoltage, overloaded, no_solution, no_power oder, wo Daten fehlen, not_checked. Der Bericht zeigt für jeden Abgang ein Spannungsprofil.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/loadflow.py" />
      <source>Stands in, with a warning, where a station has no peak load.</source>
      <translation>Gilt ersatzweise und mit einer Warnung, wo eine Station keine Höchstlast hat.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/loadflow.py" />
      <source>Load flow: stations</source>
      <translation>Lastfluss: Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/loadflow.py" />
      <source>Load flow: lines</source>
      <translation>Lastfluss: Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/loadflow.py" />
      <source>Load flow: sources</source>
      <translation>Lastfluss: Einspeisungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Who loses power</source>
      <translation>Versorgungsausfall</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Fails some stations at once, and finds the intact ones that go dark with them.</source>
      <translation>Ermittelt für den gleichzeitigen Ausfall mehrerer Stationen, welche intakten Stationen ebenfalls spannungslos werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Breakers and fuses trip, the damage is isolated, and the rest is fed back through the normally open points. Cables stay in service.</source>
      <translation>Leistungsschalter und Sicherungen lösen aus, die Fehlerstelle wird freigeschaltet, und das übrige Netz wird über die offenen Trennstellen wiederversorgt. Kabel bleiben in Betrieb.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Results: state (failed, cut_off, restored, supplied), cause, feeder, off_h and lost_mwh; regained, the customers saved by protecting a failed station; and for every station alone_cust and alone_kw, what its failure alone would cut off, which can serve as a criterion of criticality. The lines get state and dead_km.</source>
      <translation>Ergebnisse: state (failed, cut_off, restored, supplied), cause, feeder, off_h und lost_mwh; regained, die Kunden, die bei Schutz einer ausgefallenen Station versorgt blieben; und für jede Station alone_cust und alone_kw, die bei ihrem Einzelausfall unversorgten Kunden und Lasten, verwendbar als Kriterium der Kritikalität. Die Leitungen erhalten state und dead_km.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Of the limits: limits (ok, violated, limited, not_checked), with limit_kind and limit_at for the bottleneck; limit_h and limit_mwh, what they cost if enforced; and the results of “Load flow” for the state after switching.</source>
      <translation>Zu den Grenzwerten: limits (ok, violated, limited, not_checked) mit limit_kind und limit_at für den Engpass; limit_h und limit_mwh für die zusätzlichen Ausfälle bei Einhaltung der Grenzwerte; und die Ergebnisse von „Lastfluss“ für den Zustand nach der Umschaltung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>How long a failed station stays out. Needed for the energy lost.</source>
      <translation>Wie lange eine ausgefallene Station außer Betrieb bleibt. Nötig für die nicht gelieferte Energie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Failed sources</source>
      <translation>Ausgefallene Einspeisungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>True for a source that fails.</source>
      <translation>Wahr für eine Einspeisung, die ausfällt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>For stations with their own.</source>
      <translation>Für Stationen mit eigenem Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>For the load flow and the switching list; without a value, the mean load.</source>
      <translation>Für den Lastfluss und die Schaltfolge; ohne Angabe gilt die mittlere Last.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>The switches that trip, and those to open and close, in order.</source>
      <translation>Die auslösenden Schalter und die anschließenden Schalthandlungen in ihrer Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Outage: sources</source>
      <translation>Ausfall: Einspeisungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Failed stations</source>
      <translation>Ausgefallene Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>True for a station that fails, such as "expo_3" &gt;= 0.5. NULL is unknown.</source>
      <translation>Wahr für eine Station, die ausfällt, z. B. "expo_3" &gt;= 0.5. NULL heißt unbekannt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Left empty, they and the stations whose power depends on them get no state.</source>
      <translation>Bleibt das Ergebnis leer, erhalten diese und die von ihnen abhängigen Stationen keinen Zustand.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Assume the worst</source>
      <translation>Schlechtesten Fall annehmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Assume the best</source>
      <translation>Besten Fall annehmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Outage: stations</source>
      <translation>Ausfall: Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Outage: lines</source>
      <translation>Ausfall: Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Switching list</source>
      <translation>Schaltfolge</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Customers of failed stations</source>
      <translation>Kunden ausgefallener Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Customers cut off</source>
      <translation>Unversorgte Kunden intakter Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Customers back after switching</source>
      <translation>Durch Umschaltung wiederversorgte Kunden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Load of failed stations (kW)</source>
      <translation>Last ausgefallener Stationen (kW)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Load cut off (kW)</source>
      <translation>Unversorgte Last intakter Stationen (kW)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/outage.py" />
      <source>Customers whom the limits keep off</source>
      <translation>Wegen Engpässen unversorgte Kunden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Supply reliability</source>
      <translation>Versorgungszuverlässigkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Works out how often and how long each station loses power in an average year.</source>
      <translation>Berechnet, wie oft und wie lange jede Station in einem mittleren Jahr unversorgt ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Each line and station fails in turn. The feeder trips, and what switching cannot bring back waits for the repair. Stations are then tested against the extended Zollenkopf criterion and (N-1) with switching reserve.</source>
      <translation>Nacheinander wird der Ausfall jeder Leitung und jeder Station gerechnet. Der Abgang löst aus; was sich nicht durch Umschaltung wiederversorgen lässt, bleibt bis zum Ende der Reparatur unversorgt. Anschließend werden die Stationen nach dem erweiterten Zollenkopf-Kriterium und auf (N-1)-Sicherheit mit Umschaltreserve geprüft.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Results: freq (a year), out_min (minutes a year), mean_min, ens_mwh (a year); the station's parts of the indices and its rank by SAIDI; zk_ratio and zk_class; n1 and n1_line. Lines and stations get what their own faults cost, as cause_min and cause_mwh; lines also faults (a year), left_kw and over_limit.</source>
      <translation>Ergebnisse: freq (je Jahr), out_min (Minuten je Jahr), mean_min, ens_mwh (je Jahr); die Beiträge der Station zu den Kennzahlen und ihr Rang nach SAIDI; zk_ratio und zk_class; n1 und n1_line. Leitungen und Stationen erhalten als cause_min und cause_mwh, was ihre eigenen Störungen verursachen; Leitungen auch faults (je Jahr), left_kw und over_limit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Of the limits: limits (ok, violated, limited, not_checked), with limit_kind and limit_at for the bottleneck; limit_min and limit_mwh, what they cost a year if enforced; and for each line's fault the lowest voltage back_v_pu and the highest loading back_load.</source>
      <translation>Zu den Grenzwerten: limits (ok, violated, limited, not_checked) mit limit_kind und limit_at für den Engpass; limit_min und limit_mwh für die zusätzlichen Ausfälle je Jahr bei Einhaltung der Grenzwerte; und für die Störung jeder Leitung die niedrigste Spannung back_v_pu und die höchste Auslastung back_load.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Marks the lines whose fault leaves more than this off after switching.</source>
      <translation>Kennzeichnet die Leitungen, bei deren Störung auch nach der Umschaltung mehr als diese Last unversorgt bleibt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>SAIFI, SAIDI, ASIDI and CAIDI of the grid, each zone and each feeder.</source>
      <translation>SAIFI, SAIDI, ASIDI und CAIDI des Netzes, jedes Gebiets und jedes Abgangs.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Groups the stations for the indices.</source>
      <translation>Gruppiert die Stationen für die Kennzahlen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Reliability: stations</source>
      <translation>Zuverlässigkeit: Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Reliability: lines</source>
      <translation>Zuverlässigkeit: Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Indices</source>
      <translation>Kennzahlen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/reliability.py" />
      <source>Availability (ASAI)</source>
      <translation>Verfügbarkeit (ASAI)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Switches to remote-control</source>
      <translation>Schalter für die Fernsteuerung wählen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Picks the manual switches whose remote control saves the most energy per euro.</source>
      <translation>Wählt die handbetätigten Schalter, deren Fernsteuerung je Euro die meiste Ausfallenergie vermeidet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>The reliability is worked out anew for each switch, and for each switch together with a tie, and again after every pick. That gives a good plan, but not one that is proven best.</source>
      <translation>Die Zuverlässigkeit wird für jeden Schalter neu berechnet, auch zusammen mit einer Trennstelle, und nach jeder Wahl erneut. Das ergibt einen guten, aber nicht nachweislich optimalen Plan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Each candidate gets pick (the step at which it was chosen), cost, alone_mwh, and its yearly savings saved_mwh, saved_min (SAIDI) and saved_eur, with npv and payback (the year). For a chosen switch these come on top of the earlier picks; for the others they are for that switch alone. The stations get their reliability with the plan, and change_min.</source>
      <translation>Jeder Kandidat erhält pick (den Schritt, in dem er gewählt wurde), cost, alone_mwh und seine jährlichen Einsparungen saved_mwh, saved_min (SAIDI) und saved_eur, mit npv und payback (das Jahr). Bei einem gewählten Schalter kommen sie zu denen der früher gewählten hinzu; bei den übrigen gelten sie für diesen Schalter allein. Die Stationen erhalten ihre Zuverlässigkeit mit dem Plan und change_min.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>The default is a published price of 2025 for an air-insulated switch.</source>
      <translation>Voreingestellt ist ein veröffentlichter Preis von 2025 für einen luftisolierten Schalter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>For switches with their own.</source>
      <translation>Für Schalter mit eigenem Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Candidates</source>
      <translation>Kandidaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>True for the switches to consider. Empty: all manual ones, assumed ones too.</source>
      <translation>Wahr für die Schalter, die infrage kommen. Leer: alle handbetätigten Schalter, auch angenommene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>The most that may be spent.</source>
      <translation>Der Betrag, der höchstens ausgegeben werden darf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Most switches</source>
      <translation>Höchstzahl der Schalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>0 sets no limit but the budget.</source>
      <translation>Bei 0 begrenzt nur das Budget.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Choose</source>
      <translation>Auswahl</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>At the value of lost load of households, few switches pay for themselves.</source>
      <translation>Mit den Ausfallkosten von Haushalten sind nur wenige Schalter wirtschaftlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>The best that the budget allows</source>
      <translation>Die wirksamsten im Rahmen des Budgets</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Only those that pay</source>
      <translation>Nur die wirtschaftlichen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Remote control: stations</source>
      <translation>Fernsteuerung: Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Remote control: lines</source>
      <translation>Fernsteuerung: Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Remote control: switches</source>
      <translation>Fernsteuerung: Schalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>All candidates, the chosen ones first.</source>
      <translation>Alle Kandidaten, die gewählten zuerst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/remoteswitches.py" />
      <source>Switches chosen</source>
      <translation>Zahl der gewählten Schalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>Compare grid variants</source>
      <translation>Netzvarianten vergleichen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>Compares measures that you have drawn by their effect on the whole grid.</source>
      <translation>Vergleicht von Ihnen gezeichnete Maßnahmen nach ihrer Wirkung auf das ganze Netz.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>Lines and switches with the same value in the field “variant” form one variant. A new line brings faults of its own, so some stations may get worse.</source>
      <translation>Leitungen und Schalter mit demselben Wert im Attribut „variant“ bilden eine Variante. Eine neue Leitung ist selbst störanfällig; an einzelnen Stationen kann sich die Zuverlässigkeit daher verschlechtern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>The comparison has a row for each variant, with cost, the changes d_mwh, d_saidi, d_asidi, d_red and d_n1 (negative is better), saved_eur, npv, payback and the number of stations that get worse. Stations and lines get today's reliability, and the stations change_N, in minutes a year, for variant number N.</source>
      <translation>Der Vergleich hat eine Zeile je Variante, mit cost, den Änderungen d_mwh, d_saidi, d_asidi, d_red und d_n1 (negativ ist besser), saved_eur, npv, payback und der Zahl der Stationen mit Verschlechterung. Stationen und Leitungen erhalten die heutige Zuverlässigkeit, die Stationen außerdem change_N, in Minuten je Jahr, für die Variante Nummer N.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>With the fields variant, rate and repair_h; cost (€), or else ground (grassland, asphalt, overhead) for a published unit price; open, if it is run open at its last vertex; replaces, the id of a line that goes; and std_type or the impedances.</source>
      <translation>Mit den Attributen variant, rate und repair_h; cost (€) oder sonst ground (Grünland, Asphalt, Freileitung) für einen veröffentlichten Einheitspreis; open, wenn sie am letzten Stützpunkt offen betrieben wird; replaces, der Kennung einer entfallenden Leitung; und std_type oder den Impedanzen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>With the fields variant, kind, open, remote and cost (€). One drawn at the place of a switch changes that switch.</source>
      <translation>Mit den Attributen variant, kind, open, remote und cost (€). Ein Objekt am Ort eines vorhandenen Schalters ändert diesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>For variants without a new line.</source>
      <translation>Für Varianten ohne neue Leitung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>New lines</source>
      <translation>Neue Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>New or changed switches</source>
      <translation>Neue oder geänderte Schalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>Horizon of switches (years)</source>
      <translation>Betrachtungszeitraum für Schalter (Jahre)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>Variants: stations</source>
      <translation>Varianten: Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>Variants: lines</source>
      <translation>Varianten: Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>Comparison</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/grid/variants.py" />
      <source>One row for each variant.</source>
      <translation>Eine Zeile je Variante.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Earthquake risk</source>
      <translation>Erdbebenrisiko</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Simulates earthquakes from source zones, and finds how often the grid suffers from them.</source>
      <translation>Simuliert Erdbeben aus Quellzonen und ermittelt, wie oft sie zu Ausfällen im Netz führen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>The intensity fades with distance, without scatter, and is converted to ground acceleration. That conversion matters much: run both with the same seed, and they meet the same earthquakes. The source dropped the substation curves of Hazus, which predicted too many failures at weak shaking.</source>
      <translation>Die Intensität nimmt ohne Streuung mit der Entfernung ab und wird in Bodenbeschleunigung umgerechnet. Die Wahl der Umrechnung hat großen Einfluss: Rechnen Sie beide Varianten mit demselben Startwert, dann liegen ihnen dieselben Erdbeben zugrunde. Die Quelle verwarf die Hazus-Kurven für Umspannwerke, weil sie bei schwacher Erschütterung zu viele Ausfälle vorhersagten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Results, each a year: fail_freq, cut_freq (intact, but cut off) and, for stations, their sum dark_freq and trip_freq; with 95 % limits, and few below ten events. ICT nodes get fail_freq, power_freq, link_freq and their sum down_freq.</source>
      <translation>Ergebnisse, jeweils je Jahr: fail_freq, cut_freq (intakt, aber unversorgt) und bei Stationen deren Summe dark_freq sowie trip_freq; mit 95-%-Grenzen und few bei weniger als zehn Ereignissen. IKT-Knoten erhalten fail_freq, power_freq, link_freq und deren Summe down_freq.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>A plant trips from this intensity on. Sources may have a field of this name too, and then stop feeding.</source>
      <translation>Ab dieser Intensität schaltet eine Erzeugungsanlage ab. Auch Einspeisungen können ein Attribut dieses Namens haben und speisen dann nicht mehr.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Added for soft ground.</source>
      <translation>Wird bei weichem Untergrund addiert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Damaging earthquakes</source>
      <translation>Schadenbeben</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Their epicentres, with the damage.</source>
      <translation>Die Epizentren mit dem jeweiligen Schaden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Source zones</source>
      <translation>Quellzonen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Polygons with the fields rate, b and i_max.</source>
      <translation>Polygone mit den Attributen rate, b und i_max.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Peak ground acceleration, in g. The curves here are illustrative.</source>
      <translation>Maximale Bodenbeschleunigung, in g. Die Kurven hier sind nur Beispiele.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>From intensity to acceleration</source>
      <translation>Umrechnung in Beschleunigung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>The first gives more than twice the second. It was fitted to intensities of 5 to 8.</source>
      <translation>Die erste Beziehung ergibt mehr als doppelt so hohe Werte wie die zweite. Sie wurde an Intensitäten von 5 bis 8 angepasst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Murphy and O'Brien 1977</source>
      <translation>Murphy und O'Brien 1977</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Your own</source>
      <translation>Eigene</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Earthquake</source>
      <translation>Erdbeben</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Earthquakes a year above the least intensity.</source>
      <translation>Erdbeben je Jahr über der kleinsten Intensität.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>For intensities, not magnitudes: each degree more is 10^b times as rare.</source>
      <translation>Für Intensitäten, nicht Magnituden: Mit jedem Grad sinkt die Häufigkeit um den Faktor 10^b.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>At the epicentre; without a value, 6.</source>
      <translation>Im Epizentrum; ohne Angabe gilt 6.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>At the epicentre.</source>
      <translation>Im Epizentrum.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Without a value, an illustrative 10.</source>
      <translation>Ohne Angabe gilt der Beispielwert 10.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>For your own conversion: log10 of the acceleration in cm/s² is c0 + c1 × intensity.</source>
      <translation>Für eine eigene Umrechnung: log10 der Beschleunigung in cm/s² ist c0 + c1 × Intensität.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Geometric spreading</source>
      <translation>Geometrische Ausbreitung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>The factor of the attenuation law.</source>
      <translation>Der Faktor der Abnahmebeziehung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>Absorption (per km)</source>
      <translation>Absorption (je km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/earthquake.py" />
      <source>The default is illustrative.</source>
      <translation>Die Voreinstellung ist nur ein Beispielwert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Damage from one event</source>
      <translation>Schäden eines Einzelereignisses</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Gives each asset's chance of failing, and of being cut off, in one storm, earthquake or flood.</source>
      <translation>Berechnet für jedes Betriebsmittel die Wahrscheinlichkeit, bei einem Sturm, Erdbeben oder Hochwasser auszufallen oder spannungslos zu werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Give a raster of the event with fragility curves in its unit, or a field with the chance of failure, such as expo_3. Assets fail independently of each other.</source>
      <translation>Geben Sie ein Raster des Ereignisses mit Fragilitätskurven in dessen Einheit an, oder ein Attribut mit der Ausfallwahrscheinlichkeit wie expo_3. Die Betriebsmittel fallen unabhängig voneinander aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>A hazard map for a return period is not one event: its peaks do not all occur together. It serves for single assets, but overstates what happens to the grid.</source>
      <translation>Eine Gefahrenkarte für eine Jährlichkeit zeigt kein einzelnes Ereignis: Ihre Höchstwerte treten nicht alle zugleich auf. Sie eignet sich für einzelne Betriebsmittel, überschätzt aber die Folgen im Netz.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Results: p_fail, p_cut (intact, but cut off) and, for stations, intensity and p_dark (without power for either reason) with its limits. ICT nodes get p_fail, p_power, p_link and their sum p_down. The risk curves give the distribution of the customers lost.</source>
      <translation>Ergebnisse: p_fail, p_cut (intakt, aber unversorgt) und bei Stationen intensity und p_dark (aus einem der beiden Gründe unversorgt) mit Vertrauensbereich. IKT-Knoten erhalten p_fail, p_power, p_link und deren Summe p_down. Die Risikokurven geben die Verteilung der betroffenen Kunden an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>From 0 to 1. It takes the place of the raster and the curves for this layer.</source>
      <translation>Von 0 bis 1. Das Attribut ersetzt für diesen Layer das Raster und die Kurven.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>The greatest value within it counts.</source>
      <translation>Maßgebend ist der größte Wert innerhalb dieses Radius.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Flood maps leave dry land without data. For wind and shaking, choose “Count as unknown”.</source>
      <translation>In Gefahrenkarten haben trockene Flächen keine Daten. Wählen Sie bei Wind und Erschütterung „Als unbekannt werten“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Count as 0</source>
      <translation>Als 0 werten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Event map</source>
      <translation>Karte des Ereignisses</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>A raster of gusts, ground acceleration or any other intensity; or flood depths in any form that “Exposure” takes.</source>
      <translation>Ein Raster mit Böen, Bodenbeschleunigung oder einer anderen Intensität; oder Wassertiefen in jeder Form, die „Exposition“ liest.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>In the raster's unit.</source>
      <translation>In der Einheit des Rasters.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Draws</source>
      <translation>Ziehungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>How often the failures are drawn.</source>
      <translation>Zahl der zufällig gezogenen Ausfallkombinationen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/footprint.py" />
      <source>Event</source>
      <translation>Ereignis</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>The class is station, source, line or cable (each for 1.2 km), connection (of a line to a station), ict, ict_link, or a value of a class field. The curve is weibull (scale a, shape b), lognormal (median a, beta b), table or weibull_points (a row for each intensity a with its chance b), or flood (the model's curve with threshold a).</source>
      <translation>Die Klasse ist station, source, line oder cable (jeweils für 1,2 km), connection (Anschluss einer Leitung an eine Station), ict, ict_link oder ein Wert aus dem Attribut für die Klasse. Die Kurve ist weibull (Skala a, Form b), lognormal (Median a, Beta b), table oder weibull_points (eine Zeile je Intensität a mit ihrer Wahrscheinlichkeit b) oder flood (die Kurve des Modells mit der Schwelle a).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Fragility curves</source>
      <translation>Fragilitätskurven</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Fragility curves from a table</source>
      <translation>Fragilitätskurven aus einer Tabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Curve</source>
      <translation>Kurve</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Line types such as Kabel and Freileitung, or yes for a cable. Without it, all lines are overhead.</source>
      <translation>Leitungsarten wie Kabel und Freileitung, oder ja für ein Kabel. Ohne das Attribut sind alle Leitungen Freileitungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>A class in the table of curves; sources and ICT nodes may have a field of this name too.</source>
      <translation>Eine Klasse aus der Kurventabelle; auch Einspeisungen und IKT-Knoten können ein Attribut dieses Namens haben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>A class in the table of curves.</source>
      <translation>Eine Klasse aus der Kurventabelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Correlation within a station</source>
      <translation>Korrelation innerhalb einer Station</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Between the failures of like connections in one station. 0 makes them independent.</source>
      <translation>Zwischen den Ausfällen gleichartiger Anschlüsse in einer Station. Bei 0 sind sie unabhängig.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Spacing along lines (m)</source>
      <translation>Punktabstand auf Leitungen (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>The intensity is taken at least this often.</source>
      <translation>Mindestens in diesem Abstand wird die Intensität bestimmt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>More give narrower limits.</source>
      <translation>Je mehr, desto enger die Vertrauensbereiche.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>For the curve of generation lost.</source>
      <translation>Für die Kurve der ausgefallenen Erzeugung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>ICT nodes</source>
      <translation>IKT-Knoten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Servers and the like that need the grid's power.</source>
      <translation>Server und andere Technik, die aus dem Stromnetz versorgt wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>ICT links</source>
      <translation>IKT-Verbindungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Lines that end on the nodes. Without them, no node loses its connection.</source>
      <translation>Linien, die an den Knoten enden. Ohne sie verliert kein Knoten seine Verbindung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Its id or name; without a value, the nearest.</source>
      <translation>Kennung oder Name der Station; ohne Angabe gilt die nächstgelegene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Yes for a node that has it.</source>
      <translation>Ja bei Knoten mit Notstromversorgung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Yes for the nodes that the others must reach; without any, the largest working part.</source>
      <translation>Ja bei den Knoten, die von den übrigen erreichbar sein müssen. Gibt es keinen, gilt das größte funktionierende Teilnetz als angebunden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Each node's outages: by direct damage, by lost power and by lost connection.</source>
      <translation>Die Ausfälle jedes Knotens: durch direkten Schaden, fehlenden Strom und fehlende Verbindung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>How often each size of damage is reached, with 95 % limits; few is 1 below ten events.</source>
      <translation>Wie oft ein Schadensausmaß erreicht wird, mit 95-%-Grenzen; few ist 1 bei weniger als zehn Ereignissen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>{title}: stations</source>
      <translation>{title}: Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>{title}: lines</source>
      <translation>{title}: Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>{title}: ICT nodes</source>
      <translation>{title}: IKT-Knoten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Risk curves</source>
      <translation>Risikokurven</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Mean of failed lines</source>
      <translation>Ausgefallene Leitungen im Mittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/parameters.py" />
      <source>Mean of customers without power</source>
      <translation>Unversorgte Kunden im Mittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Storm risk</source>
      <translation>Sturmrisiko</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Simulates winter storms over the overhead lines, calibrated to your own count of failures.</source>
      <translation>Simuliert Winterstürme im Freileitungsnetz, kalibriert an Ihrer eigenen Ausfallstatistik.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>The yearly peak gust follows the Gumbel distribution through the two gusts that you give. The lines' Weibull curve is scaled until they fail as often as yours do. Its shape changes the results markedly, so try 3 as well as 2. Thunderstorms and foehn are not modelled.</source>
      <translation>Die jährliche Spitzenböe folgt der Gumbel-Verteilung durch die beiden Böen, die Sie angeben. Die Weibull-Kurve der Leitungen wird so skaliert, dass sich Ihre beobachtete Ausfallzahl ergibt. Der Formparameter hat deutlichen Einfluss; rechnen Sie daher neben 2 auch mit 3. Gewitter und Föhn sind nicht modelliert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Results, each a year: fail_freq on the lines, and cut_freq on the stations, the same as dark_freq here; with 95 % limits, and few below ten events. ICT nodes get fail_freq, power_freq, link_freq and their sum down_freq.</source>
      <translation>Ergebnisse, jeweils je Jahr: fail_freq bei den Leitungen und cut_freq bei den Stationen, hier gleich dark_freq; mit 95-%-Grenzen und few bei weniger als zehn Ereignissen. IKT-Knoten erhalten fail_freq, power_freq, link_freq und deren Summe down_freq.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>The peak gust that is exceeded this often. Or give a raster under the advanced parameters.</source>
      <translation>Die Spitzenböe dieser Jährlichkeit. Alternativ geben Sie unter den fortgeschrittenen Parametern ein Raster an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>It takes the place of the number.</source>
      <translation>Das Raster ersetzt den Einzelwert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Raster of the 2-year gust (m/s)</source>
      <translation>Raster der 2-jährlichen Böe (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Raster of the 50-year gust (m/s)</source>
      <translation>Raster der 50-jährlichen Böe (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Weibull shape</source>
      <translation>Weibull-Formparameter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>The source prefers 2, and tried 3.</source>
      <translation>Die Quelle bevorzugt 2 und hat 3 erprobt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Weibull scale (m/s)</source>
      <translation>Weibull-Skalenparameter (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>For 1.2 km of line, in place of the failures a year.</source>
      <translation>Für 1,2 km Leitung, anstelle der Ausfälle je Jahr.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>ICT links in a storm</source>
      <translation>IKT-Verbindungen im Sturm</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>The source had no data on them. Nodes suffer no direct damage.</source>
      <translation>Die Quelle hatte dazu keine Daten. Knoten nehmen keinen direkten Schaden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Do not fail</source>
      <translation>Fallen nicht aus</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Fail like overhead lines</source>
      <translation>Fallen aus wie Freileitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Line failures a year</source>
      <translation>Leitungsausfälle je Jahr</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Your own long-run count of failures by storm, on just these lines.</source>
      <translation>Das langjährige Mittel der sturmbedingten Ausfälle auf genau diesen Leitungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Storm</source>
      <translation>Sturm</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Storms a year</source>
      <translation>Stürme je Jahr</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>The weak ones stand for ordinary windy days.</source>
      <translation>Die schwachen darunter entsprechen gewöhnlichen Starkwindtagen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Local scatter of gusts</source>
      <translation>Örtliche Streuung der Böen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>In units of the Gumbel scale. The default is illustrative.</source>
      <translation>In Einheiten der Gumbel-Skala. Die Voreinstellung ist nur ein Beispielwert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Direction of tracks (°)</source>
      <translation>Richtung der Zugbahnen (°)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>From north; 90 runs from west to east.</source>
      <translation>Von Norden gezählt; 90 zieht von West nach Ost.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>Spread of directions (± °)</source>
      <translation>Streuung der Richtungen (± °)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/hazards/storm.py" />
      <source>90 makes all directions equally likely.</source>
      <translation>Bei 90 sind alle Richtungen gleich wahrscheinlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/annualloss.py" />
      <source>Expected yearly loss</source>
      <translation>Erwarteter Jahresschaden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/annualloss.py" />
      <source>Turns the scenarios into each station's chance of failing, and its loss, in a year.</source>
      <translation>Berechnet aus den Szenarien für jede Station die jährliche Ausfallwahrscheinlichkeit und den Schadenserwartungswert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/annualloss.py" />
      <source>Each scenario's exposure is read as the chance of failure, and integrated by the trapezoid rule over the yearly probability 1/T of its flood. Only a station's own customers count here, not those behind it.</source>
      <translation>Die Exposition jedes Szenarios gilt als Ausfallwahrscheinlichkeit und wird nach der Trapezregel über die jährliche Wahrscheinlichkeit 1/T seines Ereignisses integriert. Hier zählen nur die eigenen Kunden einer Station, nicht die der nachgelagerten Stationen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/annualloss.py" />
      <source>Results: p_annual and, as far as their inputs are given, yr_repair, yr_outage and their sum yr_eur (€), yr_cust_h (customer-hours) and yr_mwh. The loss curve has the totals of each scenario.</source>
      <translation>Ergebnisse: p_annual und, soweit ihre Eingaben vorliegen, yr_repair, yr_outage und ihre Summe yr_eur (€), yr_cust_h (Kundenstunden) und yr_mwh. Die Schadenskurve enthält die Summen jedes Szenarios.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/annualloss.py" />
      <source>For a depth curve. Empty: those with the numbers of the exposure fields.</source>
      <translation>Für eine Wasserstand-Schadensfunktion. Leer: die Attribute mit denselben Nummern wie die der Exposition.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/annualloss.py" />
      <source>Yearly loss</source>
      <translation>Jahresschaden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/annualloss.py" />
      <source>Loss curve</source>
      <translation>Schadenskurve</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/annualloss.py" />
      <source>One row for each scenario.</source>
      <translation>Eine Zeile je Szenario.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/losses.py" />
      <source>{value}, from the layer</source>
      <translation>{value}, aus dem Layer übernommen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/losses.py" />
      <source>To use it, set “Floods milder than the first scenario” (MILD_END) to “The loss falls to zero at the harmless flood” (1).</source>
      <translation>Damit die Angabe wirkt, stellen Sie „Häufigere Ereignisse als das erste Szenario“ (MILD_END) auf „Schaden sinkt bis zum schadlosen Ereignis auf null“ (1).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/losses.py" />
      <source>To use it, set “Repair cost follows” (COST_MODEL) to “Your own depth curve” (2).</source>
      <translation>Damit die Angabe wirkt, stellen Sie „Ansatz der Reparaturkosten“ (COST_MODEL) auf „Eigene Schadensfunktion“ (2).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Protection plan</source>
      <translation>Maßnahmenplan</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Chooses the measures that avoid the most loss, net of their cost, within a budget.</source>
      <translation>Wählt im Rahmen eines Budgets die Maßnahmen, die nach Abzug ihrer Kosten den meisten Schaden vermeiden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>It needs to know what a failure costs: give the repair cost, or the outage duration and the value of lost load, or all three. Fields of the stations may stand in for them.</source>
      <translation>Dafür muss bekannt sein, was ein Ausfall kostet: Geben Sie die Reparaturkosten, die Ausfalldauer samt Ausfallkosten je MWh oder alle drei Werte an. Sie können auch in Attributen der Stationen stehen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Each station gets at most one measure, and none that does not pay unless it is forced. The plan is proven best, unless the time limit stops the search; the log then says how much better another could be.</source>
      <translation>Jede Station erhält höchstens eine Maßnahme, und eine unwirtschaftliche nur, wenn sie vorgegeben ist. Der Plan ist nachweislich optimal, sofern nicht das Zeitlimit die Suche beendet; das Protokoll nennt dann, um wie viel ein anderer besser sein könnte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>With lines and sources, the load behind a station counts too. Such savings do not add up, so the plan is then no longer proven best, and its benefit is checked with the outage engine. For a better plan, let the measures be chosen together in the grid.</source>
      <translation>Mit Leitungen und Einspeisungen zählt auch die Last hinter einer Station. Solche Einsparungen lassen sich nicht addieren; der Plan ist dann nicht mehr nachweislich optimal, und sein Nutzen wird mit der Ausfallrechnung geprüft. Einen besseren Plan liefert die gemeinsame Auswahl im Netzverbund.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Results: measure, the reason for it or for none, cost, benefit (the discounted loss avoided), npv, the yearly loss eur_before and eur_after, the yearly chance of failure p_before and p_after, and per scenario N the risk afterwards, newrisk_N and newcls_N.</source>
      <translation>Ergebnisse: measure (Maßnahme), reason (Grund für oder gegen eine Maßnahme), cost (Kosten), benefit (abgezinster vermiedener Schaden), npv (Kapitalwert), der jährliche Schaden eur_before und eur_after, die jährliche Ausfallwahrscheinlichkeit p_before und p_after sowie je Szenario N das Risiko danach, newrisk_N und newcls_N.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Time limit (s)</source>
      <translation>Zeitlimit (s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>For the search for the best plan.</source>
      <translation>Für die Suche nach dem besten Plan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>The best benefit for each budget at which a further measure fits.</source>
      <translation>Der höchste Nutzen für jedes Budget, das für eine weitere Maßnahme reicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Benefit against budget</source>
      <translation>Nutzen nach Budget</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Stations protected</source>
      <translation>Geschützte Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Benefit, checked with the grid (€)</source>
      <translation>Nutzen, im Netz geprüft (€)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Most that another plan could gain (€)</source>
      <translation>Möglicher Mehrnutzen eines anderen Plans (€)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Yearly loss due to the limits (€)</source>
      <translation>Jahresschaden durch Engpässe (€)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Height (cm)</source>
      <translation>Höhe (cm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Station type</source>
      <translation>Bauart</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>The costs here are illustrative: enter your own. The kind is raise (by the height), seal (up to it) or replace (by a station with that threshold). A row for a station type overrides the row for all, and rules the measure out if it has no cost.</source>
      <translation>Die Kosten sind nur Beispiele; tragen Sie eigene ein. Die Art ist „höher setzen“ (um die Höhe), „abdichten“ (bis zur Höhe) oder „ersetzen“ (durch eine Station mit dieser Schwelle). Eine Zeile mit Bauart hat Vorrang vor der allgemeinen Zeile; bleiben ihre Kosten leer, ist die Maßnahme bei dieser Bauart nicht möglich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>The name of the measure that a station must get, even if it does not pay or exceeds the budget.</source>
      <translation>Der Name der Maßnahme, die eine Station erhalten muss, auch wenn sie unwirtschaftlich ist oder das Budget überschreitet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>The names of the measures that a station must not get, separated by semicolons, or “all”.</source>
      <translation>Die Namen der Maßnahmen, die eine Station nicht erhalten darf, durch Semikolon getrennt, oder „alle“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Measures from a table</source>
      <translation>Maßnahmen aus einer Tabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>For the costs by station type.</source>
      <translation>Für die Kosten nach Bauart.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Repair cost (€; give this, the next two, or all three)</source>
      <translation>Reparaturkosten (€; dies oder die nächsten zwei Angaben)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>For each scenario, in the check with the grid.</source>
      <translation>Je Szenario, bei der Prüfung im Netz.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Choice of measures</source>
      <translation>Auswahl der Maßnahmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Choosing together finds measures that pay only together, and spares those that others make needless. It takes longer. A station's benefit is then its share of the plan's.</source>
      <translation>Die gemeinsame Auswahl findet Maßnahmen, die sich nur zusammen lohnen, und spart solche ein, die durch andere entbehrlich werden. Sie dauert länger. Der Nutzen einer Station ist dann ihr Anteil am Nutzen des Plans.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Station by station</source>
      <translation>Für jede Station einzeln</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>Together in the grid</source>
      <translation>Gemeinsam im Netzverbund</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/protect.py" />
      <source>For the load flow; without a value, the mean load.</source>
      <translation>Für den Lastfluss; ohne Angabe gilt die mittlere Last.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>How sure is the ranking</source>
      <translation>Belastbarkeit der Rangfolge</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Ranks the stations many times over, with the assumptions varied at random.</source>
      <translation>Berechnet die Rangfolge der Stationen vielfach neu, mit zufällig variierten Annahmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Weights, thresholds and judgements are opinions, and depths are model output. Each varies within the range that you set; the defaults are illustrative. No raster is read again, so a dry station stays dry, and is never urgent. Stations that tie share their places.</source>
      <translation>Gewichte, Schwellen und Paarvergleiche sind Einschätzungen, Wassertiefen sind Modellergebnisse. Jede Größe variiert in der Spanne, die Sie vorgeben; die Voreinstellungen sind nur Beispiele. Kein Raster wird neu gelesen, daher bleibt eine trockene Station trocken und ist nie dringend. Stationen mit Gleichstand teilen sich ihre Plätze.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Results: rank_low and rank_high (5 and 95 %), top_share, verdict (urgent, depends, not_urgent), driver (the input that moves the station most), and per scenario N the share of runs in each class: low_N, medium_N, elev_N, high_N.</source>
      <translation>Ergebnisse: rank_low und rank_high (5 und 95 %), top_share, verdict (urgent, depends, not_urgent), driver (die Eingabe, die die Station am stärksten verschiebt) und je Szenario N der Anteil der Durchläufe in jeder Klasse: low_N, medium_N, elev_N, high_N.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>How many stations you could act on.</source>
      <translation>An wie vielen Stationen Sie Maßnahmen umsetzen könnten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Each is varied, and then they are scaled to add up to 1.</source>
      <translation>Jedes Gewicht wird variiert; danach wird auf die Summe 1 normiert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Half of the change is common to all stations, and half is each one's own.</source>
      <translation>Die Hälfte der Änderung ist allen Stationen gemeinsam, die andere Hälfte gilt je Station.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>By steps on Saaty's scale: a 3 varied by one step lies between 2 and 4.</source>
      <translation>In Stufen der Saaty-Skala: Eine um eine Stufe variierte 3 liegt zwischen 2 und 4.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>For each station by itself.</source>
      <translation>Für jede Station einzeln.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>With 1,000, a share is good to about 3 points.</source>
      <translation>Bei 1.000 Durchläufen ist ein Anteil auf etwa 3 Prozentpunkte genau.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Size of the top list</source>
      <translation>Länge der Spitzenliste</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>AHP judgements (± steps)</source>
      <translation>AHP-Paarvergleiche (± Stufen)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Health index (±)</source>
      <translation>Zustandsindex (±)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Runs</source>
      <translation>Durchläufe</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/sensitivity.py" />
      <source>Stability of the ranking</source>
      <translation>Stabilität der Rangfolge</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Assessed stations</source>
      <translation>Bewertete Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>The result of “Assess flood risk”.</source>
      <translation>Das Ergebnis von „Überflutungsrisiko bewerten“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Empty: the one with which the layer was assessed. Give it only for a layer that has lost its record.</source>
      <translation>Leer: das Modell, mit dem der Layer bewertet wurde. Geben Sie es nur an, wenn dem Layer der Herkunftsvermerk fehlt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>For households, 4,900 was found for four hours without power (Thöni 2025). Nothing was measured for days.</source>
      <translation>Für Haushalte wurden 4.900 €/MWh bei vier Stunden ohne Strom ermittelt (Thöni 2025). Für mehrtägige Ausfälle liegen keine Erhebungen vor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Repair cost follows</source>
      <translation>Ansatz der Reparaturkosten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>With a depth curve, the cost is that of a new station, and the curve gives the share that is lost. The Hazus curve reaches 15 % at 3 m; it is for large US substations, not for kiosks.</source>
      <translation>Bei einer Wasserstand-Schadensfunktion geben Sie als Kosten den Neuwert der Station an; die Funktion liefert den Schädigungsgrad. Die Hazus-Funktion erreicht 15 % bei 3 m; sie gilt für große US-Umspannwerke, nicht für Kompaktstationen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>The chance of failure</source>
      <translation>Nach Ausfallwahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>The Hazus depth curve</source>
      <translation>Schadensfunktion nach Hazus</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Your own depth curve</source>
      <translation>Eigene Schadensfunktion</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Own depth curve</source>
      <translation>Punkte der eigenen Schadensfunktion</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Pairs of a depth in metres and a percentage, such as 0.3:20; 1:100.</source>
      <translation>Paare aus einer Tiefe in Metern und einem Prozentsatz, z. B. 0,3:20; 1:100.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Floods milder than the first scenario</source>
      <translation>Häufigere Ereignisse als das erste Szenario</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>If the first scenario already does damage, the default understates the loss.</source>
      <translation>Verursacht schon das erste Szenario Schäden, wird der Jahresschaden mit der Voreinstellung unterschätzt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Nothing fails</source>
      <translation>Kein Schaden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>The loss falls to zero at the harmless flood</source>
      <translation>Schaden sinkt bis zum schadlosen Ereignis auf null</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Return period of the harmless flood</source>
      <translation>Jährlichkeit des schadlosen Ereignisses</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>The rarest flood that does no damage, in years.</source>
      <translation>Die Jährlichkeit des größten Ereignisses, das noch keinen Schaden verursacht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Floods rarer than the last scenario</source>
      <translation>Seltenere Ereignisse als das letzte Szenario</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Leaving them out gives a lower bound.</source>
      <translation>Bleiben sie unberücksichtigt, ist das Ergebnis eine untere Schranke.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>The last loss holds</source>
      <translation>Schaden wie im letzten Szenario</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Empty: those that were last given for this layer.</source>
      <translation>Leer: die zuletzt für diesen Layer angegebenen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>Of one failed station.</source>
      <translation>Je ausgefallener Station.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>For the customer-hours.</source>
      <translation>Für die Kundenstunden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/shared_parameters.py" />
      <source>The mean load, without generation.</source>
      <translation>Die mittlere Last, ohne Erzeugung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Run a study</source>
      <translation>Studie berechnen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Runs a saved study from the flood maps to the protection plan.</source>
      <translation>Berechnet eine gespeicherte Studie von den Gefahrenkarten bis zum Maßnahmenplan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>A study holds all inputs once: the stations and the scenarios, and if you have them the connections, the grid, the costs and a budget. Each step runs if its inputs are there, with the same figures as the single algorithms, and the log says what more data would add.</source>
      <translation>Eine Studie bündelt alle Eingaben: die Stationen und die Szenarien und, soweit vorhanden, die Hausanschlüsse, das Netz, die Kosten und ein Budget. Jeder Schritt läuft, wenn seine Eingaben vorliegen, und ergibt dieselben Zahlen wie die einzelnen Werkzeuge. Das Protokoll nennt, was sich mit weiteren Daten zusätzlich berechnen ließe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>The folder gets results.gpkg, whose layer “stations” has the fields of all steps; the board paper, the station sheets, the workbook and the full report; and the project study.qgz, with the print layouts. A later run replaces them.</source>
      <translation>In den Ordner kommen results.gpkg, deren Layer „stations“ die Attribute aller Schritte enthält, die Entscheidungsvorlage, die Stationsblätter, die Arbeitsmappe, der ausführliche Bericht und das Projekt study.qgz mit den Drucklayouts. Eine spätere Berechnung ersetzt sie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Studies</source>
      <translation>Studien</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Study</source>
      <translation>Studie</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Earlier study to compare with</source>
      <translation>Frühere Studie zum Vergleich</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>It is run too, so its files must still be there. The layer “changes” then says which stations are new, gone, better or worse, and what made the difference.</source>
      <translation>Sie wird ebenfalls gerechnet; ihre Dateien müssen daher noch vorhanden sein. Der Layer „changes“ zeigt dann, welche Stationen neu, entfallen, besser oder schlechter sind und woran das liegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Filled-in survey list</source>
      <translation>Ausgefüllte Aufmaßliste</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>The workbook of an earlier run, with measured thresholds in its survey list. They are saved in the study's file, as corrections of just those stations.</source>
      <translation>Die Arbeitsmappe einer früheren Berechnung, in deren Aufmaßliste gemessene Schwellen eingetragen sind. Sie werden als Korrekturen genau dieser Stationen in der Studiendatei gespeichert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Board paper</source>
      <translation>Entscheidungsvorlage</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Station sheets</source>
      <translation>Stationsblätter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Workbook</source>
      <translation>Arbeitsmappe</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Full report</source>
      <translation>Ausführlicher Bericht</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Documents</source>
      <translation>Dokumente</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Folder for the results</source>
      <translation>Ordner für die Ergebnisse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>“Create sample data” writes one to begin with.</source>
      <translation>„Beispieldaten erzeugen“ legt eine Studie an, mit der Sie beginnen können.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>The station sheets take longest.</source>
      <translation>Die Stationsblätter dauern am längsten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>It is made if need be. Other files in it are never touched.</source>
      <translation>Der Ordner wird bei Bedarf angelegt. Andere Dateien darin bleiben unberührt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>All result layers</source>
      <translation>Alle Ergebnislayer</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>QGIS project</source>
      <translation>QGIS-Projekt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/planning/study.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Clusters and hot spots</source>
      <translation>Cluster und Hotspots</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Finds where high or low values cluster, by local Moran, Getis-Ord Gi* and local Geary.</source>
      <translation>Findet mit lokalem Moran, Getis-Ord Gi* und lokalem Geary, wo sich hohe oder niedrige Werte häufen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Equal values, such as those of dry stations, count in both tails of the test, so they make no false cold spots. All p-values are two-sided, about twice those that GeoDa prints. The other statistics and fields are among the layer's styles.</source>
      <translation>Gleiche Werte, z. B. die trockener Stationen, zählen auf beiden Seiten des Tests und erzeugen so keine falschen Coldspots. Alle p-Werte sind zweiseitig, etwa doppelt so groß wie die von GeoDa. Die übrigen Statistiken und Attribute finden Sie unter den Stilen des Layers.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Results per field N: moran_N and lisa_N (HH, LL, HL, LH, ns); gi_z_N and spot_N (hot, cold, ns); geary_N and alike_N (alike, unlike, ns); each with its p-value (_p_N) and the corrected one (_q_N). With several fields, change says how the cluster develops: new, persistent, vanishing or none. Needs the packages esda and libpysal.</source>
      <translation>Ergebnisse je Attribut N: moran_N und lisa_N (HH, LL, HL, LH, ns); gi_z_N und spot_N (hot, cold, ns); geary_N und alike_N (alike, unlike, ns); jeweils mit p-Wert (_p_N) und korrigiertem p-Wert (_q_N). Bei mehreren Attributen gibt change an, wie sich das Cluster entwickelt: new, persistent, vanishing oder none. Braucht die Pakete esda und libpysal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Nearest neighbours suit stations. Queen needs polygons that share vertices.</source>
      <translation>Nächste Nachbarn eignen sich für Stationen. Queen braucht Polygone mit gemeinsamen Stützpunkten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Nearest neighbours</source>
      <translation>Nächste Nachbarn</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Distance band</source>
      <translation>Distanzband</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Queen contiguity</source>
      <translation>Queen-Nachbarschaft</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Number of nearest neighbours</source>
      <translation>Anzahl nächster Nachbarn</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Used with nearest neighbours.</source>
      <translation>Gilt für nächste Nachbarn.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Used with a distance band. 0 takes the shortest that leaves no feature alone.</source>
      <translation>Gilt für das Distanzband. Bei 0 wird die kleinste Distanz gewählt, bei der jedes Objekt einen Nachbarn hat.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Inference</source>
      <translation>Testverfahren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Permutations assume no distribution. The analytic choices differ only for local Moran; local Geary is always tested by permutation.</source>
      <translation>Permutationen setzen keine Verteilung voraus. Die analytischen Varianten unterscheiden sich nur beim lokalen Moran; der lokale Geary wird immer durch Permutation getestet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Permutation</source>
      <translation>Permutation</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Analytic, conditional</source>
      <translation>Analytisch, bedingt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Analytic, total randomisation</source>
      <translation>Analytisch, totale Randomisierung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Permutations</source>
      <translation>Permutationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>More features need more of them to pass the correction; the log says how many.</source>
      <translation>Je mehr Objekte, desto mehr Permutationen sind nötig, damit nach der Korrektur Signifikanz möglich ist; das Protokoll nennt die Zahl.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Correction for many tests</source>
      <translation>Korrektur für multiples Testen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Without one, about 5 % of the features look significant by chance.</source>
      <translation>Ohne Korrektur wirken etwa 5 % der Objekte rein zufällig signifikant.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>False discovery rate</source>
      <translation>Falscherkennungsrate (FDR)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>A feature is labelled where its corrected p-value is at most this.</source>
      <translation>Ein Objekt wird eingestuft, wenn sein korrigierter p-Wert höchstens so groß ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/clusters.py" />
      <source>Clusters</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/moran.py" />
      <source>Global Moran's I</source>
      <translation>Globaler Moran-Index</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/moran.py" />
      <source>Tests whether like values lie together in the layer as a whole.</source>
      <translation>Testet, ob im Layer insgesamt ähnliche Werte beieinanderliegen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/moran.py" />
      <source>It tries several numbers of nearest neighbours, since a pattern that shows for only one of them is weak evidence. The report has a Moran plot for each. To see where clusters lie, use “Clusters and hot spots”.</source>
      <translation>Es werden mehrere Anzahlen nächster Nachbarn geprüft, denn ein Muster, das sich nur bei einer zeigt, ist ein schwacher Beleg. Der Bericht enthält für jede einen Moran-Plot. Wo Cluster liegen, zeigt „Cluster und Hotspots“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/moran.py" />
      <source>Result: a table with field, k, moran_i, expected, variance, z, p and p_perm. Both p-values are two-sided. Needs the packages esda and libpysal.</source>
      <translation>Ergebnis: eine Tabelle mit field, k, moran_i, expected, variance, z, p und p_perm. Beide p-Werte sind zweiseitig. Braucht die Pakete esda und libpysal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/moran.py" />
      <source>Numbers of neighbours</source>
      <translation>Nachbarzahlen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/moran.py" />
      <source>Whole numbers, separated by commas.</source>
      <translation>Ganze Zahlen, durch Kommas getrennt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/moran.py" />
      <source>How often the values are shuffled for p_perm; 0 leaves it out.</source>
      <translation>Wie oft die Werte für p_perm gemischt werden; bei 0 entfällt der Test.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/moran.py" />
      <source>One row for each field and number of neighbours.</source>
      <translation>Eine Zeile je Attribut und Anzahl der Nachbarn.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/parameters.py" />
      <source>Points or polygons in any CRS. Distances between polygons are between centroids.</source>
      <translation>Punkte oder Polygone in beliebigem KBS. Bei Polygonen zählt der Abstand der Schwerpunkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/parameters.py" />
      <source>Any fields of numbers, mildest scenario first. Empty: risk_1, risk_2 and so on.</source>
      <translation>Beliebige numerische Attribute, das häufigste Ereignis zuerst. Leer: risk_1, risk_2 usw.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Validate against outages</source>
      <translation>An realen Ausfällen validieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Tests whether the stations that failed in a real event had a higher risk.</source>
      <translation>Testet, ob die Stationen, die bei einem realen Ereignis ausfielen, ein höheres Risiko hatten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Choose the risk of the scenario that is closest to the event, and give the event's area: stations where it did not rain say nothing about the model. The report has all tests, a box plot, the ROC curve and the confusion table.</source>
      <translation>Wählen Sie das Risiko des Szenarios, das dem Ereignis am nächsten kommt, und geben Sie das Ereignisgebiet an: Stationen, an denen es nicht geregnet hat, sagen nichts über das Modell. Der Bericht enthält alle Tests, einen Boxplot, die ROC-Kurve und die Vierfeldertafel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Results: the test statistics as outputs, and on request the stations with outcome (hit, missed, false_alarm, quiet).</source>
      <translation>Ergebnisse: die Prüfgrößen als Ausgaben und auf Wunsch die Stationen mit outcome (hit, missed, false_alarm, quiet).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Any number, where high is bad. Empty: the last risk_N.</source>
      <translation>Eine beliebige Zahl; hoch ist schlecht. Leer: das letzte risk_N.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>1, yes, ja, x or true for a station that failed; 0, no, nein or false for one that did not. Empty is unknown, unless the field never says no.</source>
      <translation>1, ja, yes, x oder wahr für eine ausgefallene Station; 0, nein, no oder falsch für eine nicht ausgefallene. Leer ist unbekannt, außer das Attribut enthält kein Nein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Area of the event</source>
      <translation>Ereignisgebiet</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Polygons; only the stations that touch them count.</source>
      <translation>Polygone; es zählen nur die Stationen, die sie berühren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Limit for the confusion table</source>
      <translation>Trennwert der Vierfeldertafel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>A risk above it counts as a foreseen failure. Above 0.5 is elevated or high.</source>
      <translation>Ein Risiko darüber gilt als vorhergesagter Ausfall. Über 0,5 ist erhöht oder hoch.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Validated stations</source>
      <translation>Validierte Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Student's t</source>
      <translation>Student-t</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>p of Student's t</source>
      <translation>p des Student-t-Tests</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Hedges' g</source>
      <translation>Hedges' g</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>p of Mann-Whitney U</source>
      <translation>p des Mann-Whitney-U-Tests</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Rank-biserial correlation</source>
      <translation>Rang-biseriale Korrelation</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Area under the ROC curve (AUC)</source>
      <translation>Fläche unter der ROC-Kurve (AUC)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Welch's t</source>
      <translation>Welch-t</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>p of Welch's t</source>
      <translation>p des Welch-t-Tests</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Failed</source>
      <translation>Ausgefallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/stats/validate.py" />
      <source>Survived</source>
      <translation>Nicht ausgefallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>Create sample data</source>
      <translation>Beispieldaten erzeugen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>Makes a synthetic valley town to try everything on.</source>
      <translation>Erzeugt einen synthetischen Ort in Tallage, an dem sich alles ausprobieren lässt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>It has terrain, depth and velocity for three heavy-rain scenarios, 60 stations with all attributes and observed outages, house connections, critical facilities, and a 20 kV grid with a fault log of 25 years and two drawn variants. Nothing in it is real, and it has nothing to do with the place where it lies on the map.</source>
      <translation>Enthalten sind das Gelände, Wassertiefe und Fließgeschwindigkeit für drei Starkregenszenarien, 60 Stationen mit allen Attributen und beobachteten Ausfällen, Hausanschlüsse, kritische Einrichtungen und ein 20-kV-Netz mit Störungsaufzeichnungen aus 25 Jahren und zwei gezeichneten Varianten. Alle Daten sind erfunden und haben keinen Bezug zu dem Ort, an dem sie in der Karte liegen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>The grid has electrical data, and one tie that is too weak for what hangs on it.</source>
      <translation>Das Netz hat elektrische Daten und eine Querverbindung, die für die volle Reserveversorgung zu schwach ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>There are also earthquake zones, an ICT network, water mains with their repairs, and a small grid in pandapower's format to import.</source>
      <translation>Dazu kommen Erdbebenzonen, ein IKT-Netz, Wasserleitungen mit ihren Reparaturen und ein kleines Netz im Format von pandapower zum Importieren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>Folder</source>
      <translation>Ordner</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>An earlier sample in this folder is replaced; other files are never touched.</source>
      <translation>Ein früheres Beispiel in diesem Ordner wird ersetzt; andere Dateien bleiben unberührt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>Depth rasters</source>
      <translation>Tiefenraster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>Velocity rasters</source>
      <translation>Geschwindigkeitsraster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>Terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>Water mains</source>
      <translation>Wasserleitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>Soil classes</source>
      <translation>Bodenklassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>The synthetic sample town is in {folder}.</source>
      <translation>Der synthetische Beispielort liegt in {folder}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>stations</source>
      <translation>Ortsnetzstationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>sources</source>
      <translation>Einspeisungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>switches</source>
      <translation>Schalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>faults</source>
      <translation>Störungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>new_switches</source>
      <translation>Neue Schalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>new_lines</source>
      <translation>Neue Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>lines</source>
      <translation>MS-Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>ict_nodes</source>
      <translation>IKT-Knoten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>ict_links</source>
      <translation>IKT-Verbindungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>zones</source>
      <translation>Erdbebenzonen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>repairs</source>
      <translation>Reparaturen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>mains</source>
      <translation>Wasserleitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>soil</source>
      <translation>Bodenklassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>connections</source>
      <translation>Hausanschlüsse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>depth_1_rare</source>
      <translation>Wassertiefe 1 selten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>depth_2_exceptional</source>
      <translation>Wassertiefe 2 außergewöhnlich</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>depth_3_extreme</source>
      <translation>Wassertiefe 3 extrem</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>velocity_1_rare</source>
      <translation>Fließgeschwindigkeit 1 selten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>velocity_2_exceptional</source>
      <translation>Fließgeschwindigkeit 2 außergewöhnlich</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>velocity_3_extreme</source>
      <translation>Fließgeschwindigkeit 3 extrem</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/sampledata.py" />
      <source>terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>Install missing packages</source>
      <translation>Fehlende Pakete installieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>Installs the Python packages that GridRisk needs and QGIS lacks.</source>
      <translation>Installiert die Python-Pakete, die GridRisk braucht und QGIS nicht mitbringt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>It tries each package, and downloads those that are missing or do not work, in tested versions, into a folder in your QGIS profile. It needs no administrator rights and no restart, and changes no file that came with QGIS. A download that fails leaves nothing behind.</source>
      <translation>Prüft jedes Paket und lädt fehlende oder defekte in geprüften Versionen in einen Ordner Ihres QGIS-Profils. Das braucht weder Administratorrechte noch einen Neustart und ändert keine Datei, die zu QGIS gehört. Ein fehlgeschlagener Download hinterlässt nichts.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>Run it once, and again when GridRisk asks for it after an update of QGIS.</source>
      <translation>Führen Sie das Werkzeug einmal aus und erneut, wenn GridRisk Sie nach einem Update von QGIS dazu auffordert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>Packages</source>
      <translation>Pakete</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>Folder of wheel files</source>
      <translation>Ordner mit Wheel-Dateien</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>With the first three chosen, scipy, matplotlib and openpyxl are installed too if QGIS lacks them. The flood assessment can do without libpysal and esda.</source>
      <translation>Sind die ersten drei gewählt, werden auch scipy, matplotlib und openpyxl installiert, falls sie in QGIS fehlen. Die Bewertung des Überflutungsrisikos kommt ohne libpysal und esda aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>For a computer without internet: install from this folder.</source>
      <translation>Für einen Rechner ohne Internet: aus diesem Ordner installieren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>Installed packages</source>
      <translation>Installierte Pakete</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>The packages are installed. Restart QGIS to use them.</source>
      <translation>Die Pakete sind installiert. Starten Sie QGIS neu, um sie zu verwenden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>Installed: {packages}.</source>
      <translation>Installiert: {packages}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/tools/setup.py" />
      <source>Nothing is missing.</source>
      <translation>Es fehlt nichts.</translation>
    </message>
    <message>
      <location filename="../processing_provider/chain_model.py" />
      <source>Risk report</source>
      <translation>Risikobericht</translation>
    </message>
    <message>
      <location filename="../processing_provider/chain_model.py" />
      <source>Cluster report</source>
      <translation>Clusterbericht</translation>
    </message>
    <message>
      <location filename="../processing_provider/chain_model.py" />
      <source>Validation report</source>
      <translation>Validierungsbericht</translation>
    </message>
    <message>
      <location filename="../processing_provider/chain_model.py" />
      <source>Chains the single steps: exposure, health, criticality, risk index, clusters and, if an outage field is given, validation. The stations need their health and criticality fields. To adapt the chain, open resources/flood_risk_chain.model3 from the plugin's folder in the model builder, and save a copy.</source>
      <translation>Verkettet die Einzelschritte: Exposition, Zustand, Kritikalität, Risikoindex, Cluster und, falls ein Attribut für den Ausfall angegeben ist, Validierung. Die Stationen brauchen ihre Attribute für Zustand und Kritikalität. Zum Anpassen öffnen Sie resources/flood_risk_chain.model3 aus dem Ordner der Erweiterung in der Modellierung und speichern eine Kopie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/chain_model.py" />
      <source>Flood risk, clusters and validation</source>
      <translation>Überflutungsrisiko, Cluster und Validierung</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>Failure models</source>
      <translation>Schadensmodelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>Grid</source>
      <translation>Netz</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>Storm and earthquake</source>
      <translation>Sturm und Erdbeben</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>Planning</source>
      <translation>Planung</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>Statistics</source>
      <translation>Statistik</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>Getting started</source>
      <translation>Erste Schritte</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>Report: {algorithm}</source>
      <translation>Bericht: {algorithm}</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>The value of {label} ({name}) is missing or cannot be used: {value}</source>
      <translation>Der Wert von {label} ({name}) fehlt oder ist nicht verwendbar: {value}</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/base.py" />
      <source>GridRisk has been updated or switched off. Open the algorithm again.</source>
      <translation>GridRisk wurde aktualisiert oder deaktiviert. Öffnen Sie das Werkzeug erneut.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/framework/delivery.py" />
      <source>{Spelled} features have a remark in the field “note”.</source>
      <comment>plural</comment>
      <extracomment>One feature has a remark in the field “note”.</extracomment>
      <translation>
        <numerusform>Zu einem Objekt steht ein Hinweis im Attribut „note“.</numerusform>
        <numerusform>Zu {spelled} Objekten steht ein Hinweis im Attribut „note“.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/delivery.py" />
      <source>Replaced in the output: {fields}.</source>
      <translation>In der Ausgabe ersetzt: {fields}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/delivery.py" />
      <source>Left out, as results of an earlier run: {fields}.</source>
      <translation>Als Ergebnisse einer früheren Berechnung nicht übernommen: {fields}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/editable_table.py" />
      <source>Instead of the above, with the fields {fields}.</source>
      <translation>Ersetzt die Tabelle oben; mit den Attributen {fields}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/editable_table.py" />
      <source>{label} was used instead.</source>
      <translation>Stattdessen wurde {label} verwendet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/editable_table.py" />
      <source>Fill in the table {name}, with {count} values a row: {fields}.</source>
      <translation>Füllen Sie die Tabelle {name} aus, mit {count} Werten je Zeile: {fields}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>The stations as points or outlines in any CRS, as a DXF, or as a table with coordinates.</source>
      <translation>Die Ortsnetzstationen als Punkte oder Umrisse in beliebigem KBS, als DXF oder als Tabelle mit Koordinaten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>For a table. Empty: a field named Rechtswert, x, lon or the like.</source>
      <translation>Für eine Tabelle. Leer: ein Attribut namens Rechtswert, x, lon oder ähnlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>For a table. Empty: a field named Hochwert, y, lat or the like.</source>
      <translation>Für eine Tabelle. Leer: ein Attribut namens Hochwert, y, lat oder ähnlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>For a table, a DXF or another layer without a CRS. Empty: that of the flood map, unless a table holds degrees or UTM eastings that begin with their zone.</source>
      <translation>Für eine Tabelle, eine DXF-Datei oder einen anderen Layer ohne KBS. Leer: das der Gefahrenkarte, sofern eine Tabelle nicht Grad oder UTM-Ostwerte mit vorangestellter Zone enthält.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>Depth variable</source>
      <translation>Variable der Wassertiefe</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>Depth classes</source>
      <translation>Tiefenklassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>For a map of classes: hwrm for Germany's river flood maps, or each code, label or colour with its range in metres, such as 1=0..0.5; 2=0.5..1; 3=1.. or #b4bef3=0..0.5. Labels that spell out their range need none.</source>
      <translation>Für eine Karte mit Klassen: hwrm für die Hochwassergefahrenkarten, oder jeder Code, jede Beschriftung oder Farbe mit ihrem Bereich in Metern, z. B. 1=0..0,5; 2=0,5..1; 3=1.. oder #b4bef3=0..0,5. Beschriftungen, die ihren Bereich selbst nennen, brauchen keine Angabe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>A class counts as</source>
      <translation>Ansatz je Tiefenklasse</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>An open top class, such as “over 4 m”, always counts as its lower limit.</source>
      <translation>Eine nach oben offene Klasse wie „über 4 m“ wird immer mit ihrer Untergrenze angesetzt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>Its upper limit</source>
      <translation>Obergrenze</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>Its middle</source>
      <translation>Klassenmitte</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>Its lower limit</source>
      <translation>Untergrenze</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>Minutes between bands</source>
      <translation>Zeitschritt zwischen den Kanälen (min)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>If given, a raster's bands are time steps that far apart.</source>
      <translation>Falls angegeben, sind die Kanäle eines Rasters Zeitschritte in diesem Abstand.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>The dataset, variable, layer, band or field of a file that holds several, or a part of the names of a folder's files. One for all scenarios, or one for each, separated by semicolons. Empty: it is found by its usual names.</source>
      <translation>Datensatz, Variable, Layer, Kanal oder Attribut einer Datei, die mehrere enthält, oder ein Teil der Dateinamen in einem Ordner. Eine Angabe für alle Szenarien oder je eine, durch Semikolons getrennt. Leer: Suche nach den üblichen Namen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>One for each scenario, mildest first, such as 30,100,1000. An extreme scenario has no official one, so you must choose it.</source>
      <translation>Eine je Szenario, das häufigste Ereignis zuerst, z. B. 30,100,1000. Für ein Extremereignis gibt es keine amtliche Jährlichkeit; legen Sie sie selbst fest.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>Return periods (years)</source>
      <translation>Jährlichkeiten (Jahre)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>One for each scenario, from 0 to 1. Empty: expo_1, expo_2 and so on.</source>
      <translation>Eines je Szenario, von 0 bis 1. Leer: expo_1, expo_2 usw.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>The power that the station draws, not its rating.</source>
      <translation>Die Leistung, die die Station bezieht, nicht ihre Bemessungsleistung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>How much the grid depends on the station, from 0 to 1.</source>
      <translation>Bedeutung der Station für das Netz, von 0 bis 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>How many residents the station supplies.</source>
      <translation>Zahl der Einwohner, die die Station versorgt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>How many businesses the station supplies.</source>
      <translation>Zahl der Gewerbebetriebe, die die Station versorgt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flood_parameters.py" />
      <source>How many hospitals, fire and police stations.</source>
      <translation>Zahl der versorgten Krankenhäuser, Feuerwachen und Polizeidienststellen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>What becomes of back-feeding that overloads a line or leaves the voltage band at peak load. It needs the lines' impedances or types, and the nominal voltage.</source>
      <translation>Umgang mit einer Wiederversorgung, die bei Höchstlast eine Leitung überlastet oder das Spannungsband verletzt. Nötig sind die Impedanzen oder Typen der Leitungen und die Nennspannung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Report violations</source>
      <translation>Verletzungen melden</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Switch only within the limits</source>
      <translation>Nur innerhalb der Grenzwerte schalten</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Do not check</source>
      <translation>Nicht prüfen</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Limits of voltage and loading</source>
      <translation>Grenzwerte für Spannung und Auslastung</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>As a share of the nominal voltage: 0.92 is 18.4 kV in a 20 kV grid.</source>
      <translation>Als Anteil der Nennspannung: 0,92 sind 18,4 kV in einem 20-kV-Netz.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Generation can raise the voltage above that of the source.</source>
      <translation>Erzeugung kann die Spannung über die der Einspeisung anheben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>The most that a line or source may carry, of its rating.</source>
      <translation>So viel darf eine Leitung oder Einspeisung höchstens führen, bezogen auf ihren Bemessungswert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>How much of each station's generation is fed in. 0 checks a winter evening.</source>
      <translation>Welcher Anteil der Erzeugung jeder Station eingespeist wird. 0 entspricht einem Winterabend.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Inductive, for stations without a reactive power or power factor of their own.</source>
      <translation>Induktiv, für Stationen ohne eigene Blindleistung und ohne eigenen Leistungsfaktor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Of one circuit; without a value, that of the line's type.</source>
      <translation>Je System; ohne Angabe gilt der Wert des Leitungstyps.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Such as NA2XS2Y 3x1x185 or Al/St 95/15.</source>
      <translation>Zum Beispiel NA2XS2Y 3x1x185 oder Al/St 95/15.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>For types that do not name their cross-section.</source>
      <translation>Für Typbezeichnungen ohne Querschnitt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>At peak load; inductive is positive.</source>
      <translation>Bei Höchstlast; induktiv ist positiv.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Inductive, for stations without a reactive power.</source>
      <translation>Induktiv, für Stationen ohne Blindleistung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>What the station can feed in; without a value, nothing.</source>
      <translation>Installierte Erzeugungsleistung an der Station; ohne Angabe gilt 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>What the tap changer holds; without a value, 1 pu.</source>
      <translation>Sollwert der Spannungsregelung; ohne Angabe gilt 1 p.u.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Without a value, the source's loading is not checked.</source>
      <translation>Ohne Angabe wird die Auslastung der Einspeisung nicht geprüft.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Every source with all its attributes, and the result fields.</source>
      <translation>Jede Einspeisung mit allen ihren Attributen und den Ergebnisattributen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Lowest voltage of a station (pu)</source>
      <translation>Niedrigste Spannung einer Station (p.u.)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Highest voltage of a station (pu)</source>
      <translation>Höchste Spannung einer Station (p.u.)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Highest loading of a line (%)</source>
      <translation>Höchste Auslastung einer Leitung (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Stations, lines and sources that break a limit</source>
      <translation>Stationen, Leitungen und Einspeisungen mit Grenzwertverletzung</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Stations, lines and sources that were not checked</source>
      <translation>Nicht geprüfte Stationen, Leitungen und Einspeisungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>Limits: ok, limited, violated or not_checked</source>
      <translation>Grenzwerte: ok, limited, violated oder not_checked</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/flow_parameters.py" />
      <source>SAIDI due to the limits (min)</source>
      <translation>SAIDI durch Engpässe (min)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Cables and overhead lines. They join by their node ids, or without those at their ends and at stations, but not at crossings.</source>
      <translation>Kabel und Freileitungen. Sie werden über ihre Knotenkennungen verbunden, ohne diese an ihren Enden und an Stationen, aber nicht an Kreuzungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>The secondary substations and other loads, as points or polygons on the lines.</source>
      <translation>Die Ortsnetzstationen und anderen Lasten, als Punkte oder Polygone auf den Leitungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>The primary substations. Every line leaves them through a breaker.</source>
      <translation>Die Umspannwerke. Jeder Abgang hat dort einen Leistungsschalter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Breakers, fuses and disconnectors, with the normally open points. Without this layer, every station bay has a manual disconnector and nothing is open.</source>
      <translation>Leistungsschalter, Sicherungen und Trennschalter, mit den offenen Trennstellen. Ohne diesen Layer hat jedes Schaltfeld einer Station einen handbetätigten Trennschalter, und es gibt keine offene Trennstelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Assume disconnectors in station bays</source>
      <translation>Trennschalter in den Schaltfeldern annehmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Choose “Always” if the switch layer holds only the open points and a few others.</source>
      <translation>Wählen Sie „Immer“, wenn der Schalterlayer nur die offenen Trennstellen und wenige andere Schalter enthält.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Only without a switch layer</source>
      <translation>Nur ohne Schalterlayer</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Always</source>
      <translation>Immer</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Never</source>
      <translation>Nie</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Names the lines.</source>
      <translation>Dient zur Bezeichnung der Leitungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Without a value, the line is measured.</source>
      <translation>Ohne Angabe wird die Länge in der Karte gemessen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Lines with 0, “no”, “out of service” or the like are left out.</source>
      <translation>Leitungen mit 0, „nein“, „außer Betrieb“, „stillgelegt“ oder Ähnlichem bleiben unberücksichtigt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>How many like circuits the line stands for; without a value, one.</source>
      <translation>Zahl der gleichartigen parallelen Systeme; ohne Angabe gilt 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Where a line has both ids, they decide what it joins, and not its drawing.</source>
      <translation>Sind beide Knoten angegeben, wird die Leitung danach angeschlossen und nicht nach ihrer Geometrie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Without a value, its key or name serves as the id, or else its place counts.</source>
      <translation>Ohne Angabe dient die Kennung oder der Name der Station als Knoten; sonst entscheidet die Lage.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>A switch with two nodes and without a line joins two busbar sections.</source>
      <translation>Ein Schalter mit zwei Knoten und ohne Leitung kuppelt zwei Sammelschienenabschnitte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>With the line's id, it names the bay in which the switch stands.</source>
      <translation>Knoten und Leitungskennung bezeichnen zusammen das Schaltfeld des Schalters.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Line ends, stations and switches this close to each other are joined.</source>
      <translation>Leitungsenden, Stationen und Schalter, die so nah beieinander liegen, werden verbunden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>A switch this close to a station, along its line, stands in that station.</source>
      <translation>Ein Schalter, der entlang der Leitung höchstens so weit von einer Station entfernt ist, gehört zu dieser Station.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Voltage level to study (kV)</source>
      <translation>Untersuchte Spannungsebene (kV)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Lines and sources of other levels are left out. Empty: that of the sources.</source>
      <translation>Leitungen und Einspeisungen anderer Ebenen bleiben unberücksichtigt. Leer: die Ebene der Einspeisungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Without a value, the level that is studied.</source>
      <translation>Ohne Angabe gilt die untersuchte Ebene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>That of the busbar it feeds.</source>
      <translation>Nennspannung der gespeisten Sammelschiene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Breaker, fuse or disconnector; without a value, a disconnector.</source>
      <translation>Leistungsschalter, Sicherung oder Trennschalter; ohne Angabe gilt Trennschalter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Without a value, closed.</source>
      <translation>Ohne Angabe gilt der Schalter als geschlossen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>In place of the normally open field.</source>
      <translation>Anstelle des Attributs für „normal offen“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Without a value, manual.</source>
      <translation>Ohne Angabe gilt der Schalter als handbetätigt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>The line's id, needed for a switch that is drawn right on a station.</source>
      <translation>Die Kennung der Leitung, nötig bei einem Schalter, der genau auf einer Station liegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>For switches that take another time than usual.</source>
      <translation>Für Schalter mit abweichender Umschaltzeit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>From the fault until power is back, with locating it and driving there.</source>
      <translation>Vom Fehlereintritt bis zur Wiederversorgung, einschließlich Anfahrt und Fehlerortung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Applies only where every switch that is needed is remote-controlled.</source>
      <translation>Gilt nur, wo jeder benötigte Schalter ferngesteuert ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Without a value, one customer.</source>
      <translation>Ohne Angabe gilt ein Kunde.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>The mean time until it is back in service.</source>
      <translation>Die mittlere Zeit bis zur Wiederinbetriebnahme.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Failure rate of other lines</source>
      <translation>Ausfallrate der übrigen Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Per km and year, for lines without a value.</source>
      <translation>Je km und Jahr, für Leitungen ohne Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Repair time of other lines (h)</source>
      <translation>Reparaturdauer der übrigen Leitungen (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>For lines without a value.</source>
      <translation>Für Leitungen ohne Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Faults a year in the station that trip the feeder; without a value, none.</source>
      <translation>Störungen je Jahr in der Station, bei denen der Abgang auslöst; ohne Angabe gilt 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Faults a year that put out only this station; without a value, none.</source>
      <translation>Störungen je Jahr, die nur diese Station treffen; ohne Angabe gilt 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>For the Zollenkopf criterion and the load left off; without a value, the mean load.</source>
      <translation>Für das Zollenkopf-Kriterium und die unversorgt bleibende Last; ohne Angabe gilt die mittlere Last.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>The weight in ASIDI; without a value, the load.</source>
      <translation>Die Gewichtung im ASIDI; ohne Angabe gilt die Last.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>0 counts all. The German regulator counts only those longer than 3 minutes.</source>
      <translation>Bei 0 zählen alle. Die Bundesnetzagentur zählt nur Unterbrechungen von mehr als 3 Minuten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Faults per km and year.</source>
      <translation>Störungen je km und Jahr.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>A station that loses more energy a year should be reinforced.</source>
      <translation>Liegt die nicht gelieferte Energie einer Station darüber, sollte ihre Anbindung verstärkt werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>The same for the hours a year, which decides for small stations.</source>
      <translation>Entsprechend für die Unterbrechungsdauer je Jahr; sie ist bei kleinen Stationen maßgebend.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>From this share of a limit on, a station gets a warning.</source>
      <translation>Ab dieser Ausschöpfung eines Grenzwerts wird für eine Station gewarnt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>A station passes if switching brings it back within this time after any line fault.</source>
      <translation>Das Kriterium ist erfüllt, wenn die Station nach jedem Leitungsfehler innerhalb dieser Zeit durch Umschaltung wiederversorgt ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Empty: that of households, from 9,000 for interruptions of an hour down to 4,900 for four hours and more.</source>
      <translation>Leer: der Wert für Haushalte, von 9.000 €/MWh bei einer Stunde Unterbrechung bis 4.900 €/MWh ab vier Stunden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>For the net present value.</source>
      <translation>Für den Kapitalwert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>How long a measure serves.</source>
      <translation>Die Nutzungsdauer einer Maßnahme.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Loose ends, points off the lines, closed rings and stations without supply.</source>
      <translation>Offene Leitungsenden, Punkte neben den Leitungen, geschlossene Ringe und unversorgte Stationen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Grid problems</source>
      <translation>Fehler in den Netzdaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Every line with all its attributes, and the result fields.</source>
      <translation>Jede Leitung mit allen Attributen und den Ergebnisattributen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Number of grid problems</source>
      <translation>Zahl der Fehler in den Netzdaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>What a failure does</source>
      <translation>Wirkung eines Ausfalls</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Nobody can switch in a flooded station, so the damage is isolated at the next ones.</source>
      <translation>In einer überfluteten Station kann niemand schalten; daher wird die Fehlerstelle an den Nachbarstationen freigeschaltet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>A short circuit, and the station's switches cannot be used</source>
      <translation>Kurzschluss, Schalter der Station nicht bedienbar</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>A short circuit, but its switches can be used</source>
      <translation>Kurzschluss, Schalter der Station bedienbar</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/grid_parameters.py" />
      <source>Only its own customers go off; medium voltage passes through</source>
      <translation>Nur eigene Kunden fallen aus, Mittelspannung bleibt</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/loading.py" />
      <source>{label} is empty, and was not loaded.</source>
      <translation>{label} ist leer und wurde nicht geladen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/framework/maps.py" />
      <source>There are {spelled} maps, but the number of names in {parameter} is {names}. Give one name for all, or one for each.</source>
      <comment>plural</comment>
      <extracomment>There is one map, but the number of names in {parameter} is {names}. Give one name for all, or one for each.</extracomment>
      <translation>
        <numerusform>Es gibt eine Karte, die Zahl der Namen unter {parameter} ist aber {names}. Geben Sie einen gemeinsamen Namen oder einen je Karte an.</numerusform>
        <numerusform>Es gibt {spelled} Karten, die Zahl der Namen unter {parameter} ist aber {names}. Geben Sie einen gemeinsamen Namen oder einen je Karte an.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/maps.py" />
      <source>Each map holds just one thing.</source>
      <translation>Jede Karte enthält nur eine Größe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/maps.py" />
      <source>None of the maps holds classes.</source>
      <translation>Keine der Karten enthält Klassen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/maps.py" />
      <source>No raster has several bands without a time axis.</source>
      <translation>Kein Raster hat mehrere Kanäle ohne Zeitachse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Empty: a field named {name} or the like.</source>
      <translation>Leer: ein Attribut namens {name} oder ähnlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>{label} ({name}) is {value}. Write it with a decimal point, and without thousands separators or a unit.</source>
      <translation>{label} ({name}) ist {value}. Schreiben Sie die Zahl mit Dezimalpunkt und ohne Tausendertrennzeichen oder Einheit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>{label} ({name}) must be from {low} to {high}, but is {value}.</source>
      <translation>{label} ({name}) muss zwischen {low} und {high} liegen, ist aber {value}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>A layer or table with one row for each station.</source>
      <translation>Ein Layer oder eine Tabelle mit einer Zeile je Station.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>The stations, as points or as polygons of their outline, in any CRS.</source>
      <translation>Die Ortsnetzstationen als Punkte oder als Polygone ihres Umrisses, in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Model file</source>
      <translation>Modelldatei</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Your own thresholds, rules, weights and class limits. Without one, the published method is used.</source>
      <translation>Ihre eigenen Schwellen, Regeln, Gewichte und Klassengrenzen. Ohne Datei gilt die veröffentlichte Methode.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Missing values</source>
      <translation>Fehlende Werte</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>What to do when a station lacks a value. A value that is there but cannot be read always leaves the result empty.</source>
      <translation>Umgang mit fehlenden Werten einer Station. Ein vorhandener, aber unlesbarer Wert lässt das Ergebnis immer leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Decimal mark in text fields</source>
      <translation>Dezimaltrennzeichen in Textattributen</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>How to read numbers that are stored as text. Needed only when a field has nothing but values like 1.234, which can be read both ways.</source>
      <translation>Wie als Text gespeicherte Zahlen gelesen werden. Nur nötig, wenn ein Attribut ausschließlich Werte wie 1.234 enthält, die beide Lesarten zulassen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Detect for each field</source>
      <translation>Je Attribut erkennen</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Comma (1.234,5)</source>
      <translation>Komma (1.234,5)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Point (1,234.5)</source>
      <translation>Punkt (1,234.5)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Names the stations in the report. Empty: a field that looks like a name.</source>
      <translation>Dient im Bericht zur Bezeichnung der Stationen. Leer: ein Attribut, das Namen zu enthalten scheint.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>The same seed always gives the same result.</source>
      <translation>Derselbe Startwert ergibt immer dasselbe Ergebnis.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Random seed</source>
      <translation>Startwert des Zufallsgenerators</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>Every input feature with all its attributes, and the result fields.</source>
      <translation>Jedes Eingabeobjekt mit allen Attributen, dazu die Ergebnisattribute.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/parameters.py" />
      <source>A page with the findings, the warnings, and the model and inputs that were used.</source>
      <translation>Eine Seite mit den Befunden, den Warnungen sowie dem Modell und den Eingaben der Berechnung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/provenance.py" />
      <source>These results of an earlier run no longer hold, and were left out: {fields}. Run {algorithms} again on this output.</source>
      <translation>Diese Ergebnisse einer früheren Berechnung gelten nicht mehr und wurden nicht übernommen: {fields}. Wenden Sie {algorithms} erneut auf diese Ausgabe an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/provenance.py" />
      <source>The results of {algorithms} come from an earlier run. They were kept, since this run has changed none of the values that they rest on.</source>
      <translation>Die Ergebnisse von {algorithms} stammen aus einer früheren Berechnung. Sie bleiben erhalten, da sich ihre Eingangswerte nicht geändert haben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/roles.py" />
      <source>The layer {layer} is given both as {first} ({first_name}) and as {second} ({second_name}). Choose another layer for one of them. If the layer holds both kinds, load it twice and filter each.</source>
      <translation>Der Layer {layer} ist zugleich als {first} ({first_name}) und als {second} ({second_name}) angegeben. Wählen Sie für eine der beiden Eingaben einen anderen Layer. Enthält der Layer beides, laden Sie ihn zweimal und setzen Sie jeweils einen Filter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/run.py" />
      <source>There is nothing to write to it.</source>
      <translation>Für diese Ausgabe fallen keine Daten an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/run.py" />
      <source>{label}: {text} was read as {value}. If you meant thousands, leave out the point.</source>
      <translation>{label}: {text} wurde als {value} gelesen. Ist der Punkt als Tausendertrennzeichen gemeint, lassen Sie ihn weg.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/run.py" />
      <source>{label} ({name}) is {value}, which QGIS does not know. Write it like EPSG:25832.</source>
      <translation>{label} ({name}): QGIS kennt das KBS {value} nicht. Schreiben Sie es in der Form EPSG:25832.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/study_delivery.py" />
      <source>These documents are still those of an earlier run: {files}.</source>
      <translation>Diese Dokumente stammen noch aus einer früheren Berechnung: {files}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/study_delivery.py" />
      <source>Since the earlier study</source>
      <translation>Änderungen gegenüber der früheren Studie</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/study_delivery.py" />
      <source>Key figures</source>
      <translation>Kennzahlen</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/study_documents.py" />
      <source>The logo {path} is missing, so the pages have none.</source>
      <translation>Das Logo {path} fehlt; die Seiten werden ohne Logo erstellt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/study_documents.py" />
      <source>The workbook is not written. {reason}</source>
      <translation>Die Arbeitsmappe wird nicht erstellt. {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/study_documents.py" />
      <source>The earlier workbook may hold measured thresholds that are not in the study. It is kept as {path}; read it back as the survey list.</source>
      <translation>Die bisherige Arbeitsmappe enthält möglicherweise gemessene Schwellen, die nicht in der Studie stehen. Sie bleibt als {path} erhalten; lesen Sie sie als Aufmaßliste ein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/unused.py" />
      <source>There is no parameter {name}, so it was ignored.</source>
      <translation>Einen Parameter {name} gibt es nicht; die Angabe wurde übergangen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/unused.py" />
      <source>Did you mean {name}?</source>
      <translation>Meinten Sie {name}?</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/unused.py" />
      <source>{label} ({name}) was given, but has no effect in this run.</source>
      <translation>{label} ({name}) wurde angegeben, hat bei dieser Berechnung aber keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/framework/unused.py" />
      <source>It needs {label} ({name}).</source>
      <translation>Dafür wird {label} ({name}) benötigt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/areas.py" />
      <source>No feature of {layer} lies in {area}. Check the area and the CRS of both.</source>
      <translation>Kein Objekt von {layer} liegt in {area}. Prüfen Sie das Gebiet und das KBS beider Layer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/conditions.py" />
      <source>It gives fractions, not yes or no. Compare it, as in &gt;= 0.5.</source>
      <translation>Er ergibt Dezimalzahlen statt wahr oder falsch. Ergänzen Sie einen Vergleich wie &gt;= 0.5.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/conditions.py" />
      <source>The expression {label} cannot be used on {layer}: {reason}</source>
      <translation>Der Ausdruck {label} ist auf {layer} nicht anwendbar: {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/crs.py" />
      <source>custom CRS</source>
      <translation>benutzerdefiniertes KBS</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/drawings.py" />
      <source>{layer} has labels, but no closed lines or points. Each label was taken as a station, although a label mostly stands beside its station.</source>
      <translation>{layer} hat Beschriftungen, aber keine geschlossenen Linien oder Punkte. Jede Beschriftung wurde als Station gelesen, obwohl sie meist neben ihrer Station steht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/drawings.py" />
      <source>The drawing {layer} has no closed lines or points. Close the stations' outlines.</source>
      <translation>Die Zeichnung {layer} hat keine geschlossenen Linien oder Punkte. Schließen Sie die Umrisse der Stationen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/inputs/drawings.py" />
      <source>{Spelled} open lines were left out of {layer}. If one is a station's outline, close it.</source>
      <comment>plural</comment>
      <extracomment>One open line was left out of {layer}. If it is a station's outline, close it.</extracomment>
      <translation>
        <numerusform>Eine offene Linie in {layer} bleibt unberücksichtigt. Ist sie der Umriss einer Station, schließen Sie die Linie.</numerusform>
        <numerusform>{Spelled} offene Linien in {layer} bleiben unberücksichtigt. Ist eine davon der Umriss einer Station, schließen Sie die Linie.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/inputs/drawings.py" />
      <source>{Spelled} outlines of {layer} enclose other stations. If they are fences, plots or a frame, filter the drawing by its field “Layer”.</source>
      <comment>plural</comment>
      <extracomment>One outline of {layer} encloses other stations. If it is a fence, a plot or a frame, filter the drawing by its field “Layer”.</extracomment>
      <translation>
        <numerusform>Ein Umriss in {layer} umschließt andere Stationen. Handelt es sich um Zäune, Flurstücke oder den Planrahmen, filtern Sie die Zeichnung nach dem Attribut „Layer“.</numerusform>
        <numerusform>{Spelled} Umrisse in {layer} umschließen andere Stationen. Handelt es sich um Zäune, Flurstücke oder den Planrahmen, filtern Sie die Zeichnung nach dem Attribut „Layer“.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/drawings.py" />
      <source>{layer}: the stations were taken from these CAD layers: {layers}. Named by a label: {named}. To leave a CAD layer out, filter the drawing by its field “Layer”.</source>
      <translation>{layer}: Die Stationen stammen aus diesen CAD-Layern: {layers}. Nach einer Beschriftung benannt: {named}. Um einen CAD-Layer auszulassen, filtern Sie die Zeichnung nach ihrem Attribut „Layer“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/geometry.py" />
      <source>The invalid polygon was repaired for sampling.</source>
      <translation>Das ungültige Polygon wurde für die Auswertung repariert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/geometry.py" />
      <source>The geometry has no area and was treated as a point.</source>
      <translation>Die Geometrie hat keine Fläche und wurde als Punkt behandelt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/layer_choice.py" />
      <source>{file} has several sheets or layers that could be meant: {names}. Add the right one to the project and choose it, or name it as in {example}</source>
      <translation>{file} enthält mehrere Tabellenblätter oder Layer, die gemeint sein können: {names}. Laden Sie die richtige Tabelle ins Projekt und wählen Sie sie aus, oder geben Sie sie so an: {example}</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/layer_choice.py" />
      <source>{file}: the sheet {name} was read, although it is hidden.</source>
      <translation>{file}: Das Tabellenblatt {name} wurde gelesen, obwohl es ausgeblendet ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/layer_choice.py" />
      <source>{file}: {name} was read, and not {others}.</source>
      <translation>{file}: Gelesen wurde {name}, nicht {others}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/letters.py" />
      <source>Some letters of {layer} cannot be read: {texts}. Set the layer's encoding under Properties &gt; Source, usually to windows-1252.</source>
      <translation>Einige Buchstaben in {layer} sind nicht lesbar: {texts}. Stellen Sie die Kodierung des Layers unter Eigenschaften &gt; Quelle ein, meist auf windows-1252.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/locations.py" />
      <source>Writing to {path} would overwrite an input or another result of this run. Choose another file.</source>
      <translation>{path} ist zugleich eine Eingabe oder ein anderes Ergebnis dieser Berechnung und würde überschrieben. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/bands.py" />
      <source>{map} holds depths and no classes, and was read as such.</source>
      <translation>{map} enthält Wassertiefen statt Klassen und wurde entsprechend gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/bands.py" />
      <source>Raster {raster} has {count} bands; only the first was read.</source>
      <translation>Das Raster {raster} hat {count} Kanäle; nur der erste wurde gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/bands.py" />
      <source>{map} holds classes whose names give no depths: {names}. Say what each code means in “Depth classes” (CLASSES), such as 1=0..0.5; 2=0.5..1; 3=1..</source>
      <translation>{map} enthält Klassen, deren Namen keine Tiefen nennen: {names}. Geben Sie unter „Tiefenklassen“ (CLASSES) an, was jeder Code bedeutet, z. B. 1=0..0,5; 2=0,5..1; 3=1..</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folder_listing.py" />
      <source>{folder} holds no raster, mesh or polygon layer. Its files are: {names}.</source>
      <translation>{folder} enthält kein Raster, kein Berechnungsnetz und keinen Polygonlayer. Die Dateien darin: {names}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folder_listing.py" />
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folder_listing.py" />
      <source>{folder} holds {count} maps, and at most {most} are read. Keep only the tiles of your grid's area.</source>
      <translation>{folder} enthält {count} Karten; gelesen werden höchstens {most}. Behalten Sie nur die Kacheln Ihres Netzgebiets.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folder_listing.py" />
      <source>The ZIP {file} is damaged or incomplete. Download it again.</source>
      <translation>Die ZIP-Datei {file} ist beschädigt oder unvollständig. Laden Sie sie erneut herunter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folder_listing.py" />
      <source>Unpacked, {file} would have more than {size} GB. Unpack only the tiles of your grid's area.</source>
      <translation>Entpackt wäre {file} größer als {size} GB. Entpacken Sie nur die Kacheln Ihres Netzgebiets.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folder_listing.py" />
      <source>{file} has a password, or holds a mesh, a NetCDF or another ZIP, which cannot be read in there. Unpack it, and give the folder or the map.</source>
      <translation>{file} ist passwortgeschützt oder enthält ein Berechnungsnetz, eine NetCDF- oder eine weitere ZIP-Datei, die sich darin nicht lesen lassen. Entpacken Sie die Datei und geben Sie den Ordner oder die Karte an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folders.py" />
      <source>A file was left out. {reason}</source>
      <translation>Eine Datei bleibt unberücksichtigt. {reason}</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/inputs/maps/folders.py" />
      <source>{map} is read as one map, from {spelled} files ({names}).</source>
      <comment>plural</comment>
      <extracomment>{map} is read as one map, from one file ({names}).</extracomment>
      <translation>
        <numerusform>{map} wird als eine Karte gelesen, aus einer Datei ({names}).</numerusform>
        <numerusform>{map} wird als eine Karte gelesen, aus {spelled} Dateien ({names}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folders.py" />
      <source>Left out of {map}, as their names stand for something else: {names}.</source>
      <translation>Diese Dateien in {map} bleiben unberücksichtigt, weil ihre Namen auf andere Inhalte hindeuten: {names}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/folders.py" />
      <source>Several files of {map} cover the very same place, and the deepest of them counts: {names}. If they are different scenarios, give each by itself, or choose by a part of the name in {parameter}.</source>
      <translation>Mehrere Dateien in {map} decken genau dasselbe Gebiet ab; es zählt die größte Tiefe: {names}. Sind es verschiedene Szenarien, geben Sie jedes einzeln an oder wählen Sie mit einem Teil des Namens in {parameter}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/given.py" />
      <source>{label} ({name}): there is no file, folder or layer {value}.</source>
      <translation>{label} ({name}): Es gibt keine Datei, keinen Ordner und keinen Layer {value}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/map_request.py" />
      <source>Read from {map}: {names}.</source>
      <translation>Aus {map} gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/meshes.py" />
      <source>The results in {file} are incomplete, or do not fit the mesh {mesh}.</source>
      <translation>Die Ergebnisse in {file} sind unvollständig oder passen nicht zum Berechnungsnetz {mesh}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/meshes.py" />
      <source>{file} may be a model's result, which needs exactly one mesh file (.2dm) beside it. There are: {meshes}. Put the right one there, or add both to QGIS as a mesh layer and choose that.</source>
      <translation>{file} ist womöglich ein Modellergebnis, neben dem genau eine Netzdatei (.2dm) liegen muss. Dort liegen: {meshes}. Legen Sie die richtige dorthin, oder fügen Sie beide als Netzlayer zu QGIS hinzu und wählen Sie diesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/meshes.py" />
      <source>The mesh {map} has {count} faces, and from 1 to {most} can be read. Ask for the greatest depths as a GeoTIFF.</source>
      <translation>Das Berechnungsnetz {map} hat {count} Elemente; lesbar sind 1 bis {most}. Fordern Sie die maximalen Tiefen als GeoTIFF an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/meshes.py" />
      <source>Step {step} of {map} cannot be read. Check that the file is complete.</source>
      <translation>Zeitschritt {step} von {map} ist nicht lesbar. Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/opening.py" />
      <source>{map} is not a single raster of numbers, which is what is needed here. Convert it to a GeoTIFF with one band.</source>
      <translation>{map} ist kein einzelnes Zahlenraster, wie es hier gebraucht wird. Wandeln Sie die Karte in ein GeoTIFF mit einem Kanal um.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/opening.py" />
      <source>The geodatabase {file} holds no polygons, and this QGIS cannot read rasters in one; that needs GDAL 3.7. Use a newer QGIS, or ask for the raster as a GeoTIFF.</source>
      <translation>Die Geodatabase {file} enthält keine Polygone, und Raster darin kann dieses QGIS nicht lesen; dazu ist GDAL 3.7 nötig. Verwenden Sie ein neueres QGIS oder fordern Sie das Raster als GeoTIFF an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/opening.py" />
      <source>{file} is an archive. Unpack it, and give the folder or the map.</source>
      <translation>{file} ist ein Archiv. Entpacken Sie es und geben Sie den Ordner oder die Karte an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/opening.py" />
      <source>{file} is a project or a style, and holds no data. Give the map that it refers to.</source>
      <translation>{file} ist ein Projekt oder ein Stil und enthält keine Daten. Geben Sie die Karte an, auf die es verweist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/opening.py" />
      <source>{file} only accompanies a map. Give the map's main file.</source>
      <translation>{file} ist nur die Begleitdatei einer Karte. Geben Sie deren Hauptdatei an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/opening.py" />
      <source>{file} exists, but is no raster, mesh or polygon layer that QGIS can read. Check that it is complete, or ask for it as a GeoTIFF. {details}</source>
      <translation>{file} ist vorhanden, aber weder Raster noch Berechnungsnetz noch Polygonlayer, den QGIS lesen kann. Prüfen Sie, ob die Datei vollständig ist, oder fordern Sie sie als GeoTIFF an. {details}</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/polygon_pieces.py" />
      <source>{map} could not be read whole, so nothing can be said of the water. {details}</source>
      <translation>{map} ließ sich nicht vollständig lesen; die Wassertiefen sind daher unbekannt. {details}</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/polygons.py" />
      <source>{map} holds assessed stations, and is no flood map.</source>
      <translation>{map} enthält bewertete Stationen und ist keine Gefahrenkarte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/polygons.py" />
      <source>{map} holds no polygons, so it is no flood map. Of points with depths, make a raster first, for example with “TIN interpolation”.</source>
      <translation>{map} enthält keine Polygone und ist daher keine Gefahrenkarte. Erzeugen Sie aus Punkten mit Tiefen zuerst ein Raster, z. B. mit „TIN-Interpolation“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/rasters.py" />
      <source>{raster} is a coloured picture, not a grid of numbers. Use the model's result file, such as a GeoTIFF with one band. Or, for flood depths, say what each colour means in “Depth classes” (CLASSES), such as #b4bef3=0..0.5; #697de7=0.5..1.</source>
      <translation>{raster} ist ein farbiges Bild, kein Zahlenraster. Verwenden Sie die Ergebnisdatei des Modells, z. B. ein GeoTIFF mit einem Kanal. Oder geben Sie bei Wassertiefen unter „Tiefenklassen“ (CLASSES) an, was jede Farbe bedeutet, z. B. #b4bef3=0..0,5; #697de7=0,5..1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/rasters.py" />
      <source>Raster {raster} holds numbers of the type {type}, which cannot be used. Convert it to Float32 with Raster &gt; Conversion &gt; Translate.</source>
      <translation>Das Raster {raster} enthält Zahlen des Typs {type}, die nicht verwendbar sind. Wandeln Sie es mit Raster &gt; Konvertierung &gt; Umwandeln in Float32 um.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/rasters.py" />
      <source>Raster {raster} cannot be read. Check that its files are complete and reachable. Details: {details}</source>
      <translation>Das Raster {raster} lässt sich nicht lesen. Prüfen Sie, ob seine Dateien vollständig und erreichbar sind. Details: {details}</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/rasters.py" />
      <source>Raster {raster} is not georeferenced. Georeference it, or restore its world file.</source>
      <translation>Das Raster {raster} ist nicht georeferenziert. Georeferenzieren Sie es oder stellen Sie seine World-Datei wieder her.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/inputs/maps/services.py" />
      <source>{Spelled} requests are made to {map}.</source>
      <comment>plural</comment>
      <extracomment>One request is made to {map}.</extracomment>
      <translation>
        <numerusform>An {map} geht eine Anfrage.</numerusform>
        <numerusform>An {map} gehen {spelled} Anfragen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/subdatasets.py" />
      <source>The grid of {map} is curved, which cannot be read. Ask for it as a mesh (UGRID) or as a GeoTIFF.</source>
      <translation>Das Gitter von {map} ist gekrümmt und lässt sich nicht lesen. Fordern Sie es als Berechnungsnetz (UGRID) oder als GeoTIFF an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/virtual_mosaics.py" />
      <source>The tiles of {map} overlap, or have finer cells than the mosaic, so it may hide water that they hold. Give their folder instead: there the deepest counts.</source>
      <translation>Die Kacheln von {map} überlappen sich oder haben feinere Zellen als das Mosaik; es kann daher Wasser verdecken, das sie enthalten. Geben Sie stattdessen ihren Ordner an: Dort zählt die größte Tiefe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/maps/xyz.py" />
      <source>{map} has several columns of values ({names}). The first of them was read; if another is meant, name it in {parameter}.</source>
      <translation>{map} hat mehrere Wertespalten ({names}). Gelesen wurde die erste; ist eine andere gemeint, nennen Sie sie in {parameter}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/inputs/outlines.py" />
      <source>{Spelled} stations of {layer} are open lines. Each was taken as a point at its centre.</source>
      <comment>plural</comment>
      <extracomment>One station of {layer} is an open line, and was taken as a point at its centre.</extracomment>
      <translation>
        <numerusform>Eine Station in {layer} ist als offene Linie gezeichnet und wurde durch ihren Mittelpunkt ersetzt.</numerusform>
        <numerusform>{Spelled} Stationen in {layer} sind als offene Linien gezeichnet. Jede wurde durch ihren Mittelpunkt ersetzt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/outlines.py" />
      <source>{layer}: closed lines were taken as outlines.</source>
      <translation>{layer}: Geschlossene Linien wurden als Umrisse gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/outlines.py" />
      <source>{layer} holds both points and outlines. A result layer can have only one kind, so the points are written as tiny polygons. They still count as points.</source>
      <translation>{layer} enthält Punkte und Umrisse. Ein Ergebnislayer kann nur eine Art enthalten; die Punkte werden daher als winzige Polygone geschrieben. Sie zählen weiterhin als Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/provenance.py" />
      <source>The record of how {layer} was assessed cannot be read, so give the model and the return periods yourself:</source>
      <translation>Der Herkunftsvermerk zur Bewertung von {layer} ist nicht lesbar; geben Sie Modell und Jährlichkeiten daher selbst an:</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/restrictions.py" />
      <source>selected features only ({count})</source>
      <translation>nur gewählte Objekte ({count})</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/restrictions.py" />
      <source>the first features only ({count})</source>
      <translation>nur die ersten Objekte ({count})</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/restrictions.py" />
      <source>filter {filter}</source>
      <translation>Filter {filter}</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/inputs/sheet_rows.py" />
      <source>{Spelled} rows of {layer} that are hidden or filtered out in the sheet were read too: rows {rows}. Delete them if they should not count.</source>
      <comment>plural</comment>
      <extracomment>One row of {layer} that is hidden or filtered out in the sheet was read too: row {rows}. Delete it if it should not count.</extracomment>
      <translation>
        <numerusform>In {layer} wurde eine ausgeblendete oder weggefilterte Zeile mitgelesen: Zeile {rows}. Löschen Sie sie, wenn sie nicht zählen soll.</numerusform>
        <numerusform>In {layer} wurden {spelled} ausgeblendete oder weggefilterte Zeilen mitgelesen: Zeilen {rows}. Löschen Sie sie, wenn sie nicht zählen sollen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/sheet_rows.py" />
      <source>Field {field} of {layer} has merged cells, whose value counts only in their first row, and not in row {rows}. If it holds for each row, write it into each.</source>
      <translation>Das Attribut {field} von {layer} enthält verbundene Zellen. Ihr Wert zählt nur in der jeweils ersten Zeile, nicht in Zeile {rows}. Gilt er für jede Zeile, tragen Sie ihn in jede ein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/sources.py" />
      <source>Layer {layer} broke off after {received} of {counted} features.</source>
      <translation>Das Lesen des Layers {layer} brach nach {received} von {counted} Objekten ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/sources.py" />
      <source>Layer {layer} broke off after {received} features.</source>
      <translation>Das Lesen des Layers {layer} brach nach {received} Objekten ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/sources.py" />
      <source>A result from a part would be wrong. Check the file or the server, reload the layer, and try again.</source>
      <translation>Mit unvollständigen Daten wäre das Ergebnis falsch. Prüfen Sie die Datei oder den Server, laden Sie den Layer neu und versuchen Sie es noch einmal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/spreadsheets.py" />
      <source>{layer}: the field names were taken from row {row}.</source>
      <translation>{layer}: Die Attributnamen wurden aus Zeile {row} übernommen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/spreadsheets.py" />
      <source>{layer}: units and durations in the cell formats of an XLS file cannot be read. If it has any, save it as XLSX.</source>
      <translation>{layer}: Einheiten und Dauern in den Zellformaten einer XLS-Datei lassen sich nicht lesen. Falls sie welche enthält, speichern Sie sie als XLSX.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/station_places.py" />
      <source>Layer {layer} has no geometry, and no two fields with the usual names of coordinates. Choose both (X_FIELD, Y_FIELD) under the advanced parameters. It has: {fields}.</source>
      <translation>Der Layer {layer} hat keine Geometrie und keine zwei Attribute mit den üblichen Namen von Koordinaten. Wählen Sie beide (X_FIELD, Y_FIELD) unter den fortgeschrittenen Parametern. Vorhanden sind: {fields}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/study_files.py" />
      <source>{source} cannot be opened as a layer or table.</source>
      <translation>{source} lässt sich nicht als Layer oder Tabelle öffnen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/study_files.py" />
      <source>QGIS does not know the CRS {value}. Write it like EPSG:25832.</source>
      <translation>QGIS kennt das KBS {value} nicht. Schreiben Sie es in der Form EPSG:25832.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/study_files.py" />
      <source>{source} cannot be opened as a map.</source>
      <translation>{source} lässt sich nicht als Karte öffnen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/study_files.py" />
      <source>The entry {entry} has no effect on {map}.</source>
      <translation>Der Eintrag {entry} hat auf {map} keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/study_files.py" />
      <source>{map} holds velocities too, which were not used. To use them, give it as the scenario's velocity as well.</source>
      <translation>{map} enthält auch Fließgeschwindigkeiten, die nicht verwendet wurden. Geben Sie die Karte dafür auch als Fließgeschwindigkeit des Szenarios an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/table_files.py" />
      <source>Cannot read {path}: {reason}. Close it in other programs.</source>
      <translation>{path} kann nicht gelesen werden: {reason}. Schließen Sie die Datei in anderen Programmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/table_files.py" />
      <source>QGIS does not see the columns of {layer} ({fields}), so its filter, selection or edits cannot be applied. Use the whole table, or load it with “Add Delimited Text Layer”.</source>
      <translation>QGIS erkennt die Spalten von {layer} nicht ({fields}); Filter, Auswahl oder Änderungen lassen sich daher nicht anwenden. Verwenden Sie die ganze Tabelle oder laden Sie sie mit „Getrennte Textdatei als Layer hinzufügen“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/table_parameter.py" />
      <source>sheet {name}</source>
      <translation>Tabellenblatt {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/table_parameter.py" />
      <source>layer {name}</source>
      <translation>Layer {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/table_parameter.py" />
      <source>with unsaved edits</source>
      <translation>mit ungespeicherten Änderungen</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/inputs/table_parameter.py" />
      <source>{layer}, {count} features</source>
      <comment>plural</comment>
      <extracomment>{layer}, one feature</extracomment>
      <translation>
        <numerusform>{layer}, ein Objekt</numerusform>
        <numerusform>{layer}, {count} Objekte</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs/table_parameter.py" />
      <source>Rows left out: {rows}</source>
      <translation>Nicht berücksichtigte Zeilen: {rows}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/curve_items.py" />
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/curve_items.py" />
      <source>This plan</source>
      <translation>Dieser Plan</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/map_layers.py" />
      <source>This station</source>
      <translation>Diese Station</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/map_layers.py" />
      <source>Primary substation</source>
      <translation>Umspannwerk</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/map_layers.py" />
      <source>Line</source>
      <translation>Leitung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/map_layers.py" />
      <source>Measure that gains most</source>
      <translation>Wirtschaftlichste Maßnahmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/map_layers.py" />
      <source>Gets a measure</source>
      <translation>Erhält Maßnahme</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/map_layers.py" />
      <source>No flood map</source>
      <translation>Keine Gefahrenkarte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/paper_layout.py" />
      <source>Page {page} of {pages}</source>
      <translation>Seite {page} von {pages}</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/documents/paper_layout.py" />
      <source>{Spelled} stations lie beyond this map.</source>
      <comment>plural</comment>
      <extracomment>One station lies beyond this map.</extracomment>
      <translation>
        <numerusform>Eine Station liegt außerhalb des Ausschnitts.</numerusform>
        <numerusform>{Spelled} Stationen liegen außerhalb des Ausschnitts.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/paper_layout.py" />
      <source>Dry stations are not drawn.</source>
      <translation>Trockene Stationen sind nicht dargestellt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/paper_layout.py" />
      <source>The water has the colours of the web service that it comes from.</source>
      <translation>Das Wasser ist in den Farben des Kartendienstes dargestellt, aus dem es stammt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/printing.py" />
      <source>{date} · made with GridRisk {version}</source>
      <translation>{date} · erstellt mit GridRisk {version}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>Sheet {sheet} of {sheets}</source>
      <translation>Blatt {sheet} von {sheets}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>Threshold</source>
      <translation>Schwelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>Supplies</source>
      <translation>Versorgung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>Assumed</source>
      <translation>Annahmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>{flood} · scale 1:{scale}</source>
      <translation>{flood} · Maßstab 1:{scale}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>The line is the threshold.</source>
      <translation>Der Strich ist die Schwelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>To fill in at the station</source>
      <translation>Vor Ort auszufüllen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>Lowest opening above the ground (cm)</source>
      <translation>Tiefste Öffnung über Gelände (cm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>Measured by</source>
      <translation>Aufgemessen von</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/documents/sheet_layout.py" />
      <source>Remarks</source>
      <translation>Bemerkungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/drafts/containers.py" />
      <source>{path} holds other layers, which were kept: {others}. The result is its layer {layer}.</source>
      <translation>{path} enthält weitere Layer, die erhalten bleiben: {others}. Das Ergebnis ist der Layer {layer}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/drafts/containers.py" />
      <source>Writing to {path} would destroy what it holds: {layers}. Choose another file.</source>
      <translation>Der Inhalt von {path} ginge verloren: {layers}. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/drafts/draft.py" />
      <source>The result could not be written whole to {path}, so what was there is unchanged. Check the free disk space, and that the format can hold these geometries and fields. {details}</source>
      <translation>Das Ergebnis ließ sich nicht vollständig nach {path} schreiben; der bisherige Inhalt ist deshalb unverändert. Prüfen Sie den freien Speicherplatz und ob das Format diese Geometrien und Attribute aufnehmen kann. {details}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/drafts/draft.py" />
      <source>{place} is in use or protected, and still holds the OLD result. The new one is in {beside}. To replace the old one, close it in QGIS and other programs before the run.</source>
      <translation>{place} ist geöffnet oder geschützt und enthält noch das ALTE Ergebnis. Das neue steht in {beside}. Um das alte zu ersetzen, schließen Sie es vor der Berechnung in QGIS und in anderen Programmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/drafts/files.py" />
      <source>{path} is a folder. Choose a file.</source>
      <translation>{path} ist ein Ordner. Wählen Sie eine Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/drafts/pending.py" />
      <source>Writing to {table} would overwrite an input or another result of this run. Choose another table.</source>
      <translation>{table} ist zugleich eine Eingabe oder ein anderes Ergebnis dieser Berechnung und würde überschrieben. Wählen Sie eine andere Tabelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/provenance.py" />
      <source>The result is whole, but the record of how it was assessed could not be kept with it. Give later steps the model and the return periods yourself. {details}</source>
      <translation>Das Ergebnis ist vollständig, aber sein Herkunftsvermerk ließ sich nicht speichern. Geben Sie in späteren Schritten Modell und Jährlichkeiten selbst an. {details}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>The floods that were studied do no damage where the water is known.</source>
      <translation>Wo die Wassertiefe bekannt ist, verursachen die untersuchten Ereignisse keinen Schaden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>In the long run, floods put out {count} stations a year.</source>
      <translation>Im langjährigen Mittel fallen {count} Stationen je Jahr durch Überflutung aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>In the long run, floods put out {count} stations a year and cost {euros} a year.</source>
      <translation>Im langjährigen Mittel fallen {count} Stationen je Jahr durch Überflutung aus; der erwartete Schaden beträgt {euros} je Jahr.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>The losses of {spelled} stations are not fully known, and are missing from the totals.</source>
      <comment>plural</comment>
      <extracomment>The loss of one station is not fully known, and is missing from the totals.</extracomment>
      <translation>
        <numerusform>Der Schaden einer Station ist nicht vollständig bekannt und fehlt in den Summen.</numerusform>
        <numerusform>Der Schaden von {spelled} Stationen ist nicht vollständig bekannt und fehlt in den Summen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>What the flood does to the stations.</source>
      <translation>Die Folgen des Ereignisses für die Stationen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>The numbers are those of the first stations in the list.</source>
      <translation>Die Nummern bezeichnen die ersten Stationen der Liste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>Stations with the greatest loss</source>
      <translation>Stationen mit dem größten Schaden</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>Yearly chance of failing</source>
      <translation>Ausfallwahrscheinlichkeit je Jahr</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>The shaded area is the expected loss a year. The labels are return periods in years.</source>
      <translation>Die schattierte Fläche ist der erwartete Jahresschaden. An den Punkten stehen die Jährlichkeiten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>Mean a year</source>
      <translation>Mittel je Jahr</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>Loss</source>
      <translation>Schaden</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>Of that, repairs</source>
      <translation>Davon Reparaturen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>The expected failures are the sum of the stations' chances of failing. The mean weighs each flood by how often it comes, so it depends much on the return periods, above all on that of the most frequent flood that does damage.</source>
      <translation>Die erwarteten Ausfälle sind die Summe der Ausfallwahrscheinlichkeiten aller Stationen. Das Mittel gewichtet jedes Ereignis mit seiner Häufigkeit. Es hängt daher stark von den Jährlichkeiten ab, vor allem von der des häufigsten Ereignisses, das Schäden verursacht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>If the damage begins at the {years}-year flood instead, floods put out {count} stations a year.</source>
      <translation>Beginnen die Schäden schon beim {years}-jährlichen Ereignis, fallen {count} Stationen je Jahr aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>If the damage begins at the {years}-year flood instead, floods put out {count} stations a year and cost {euros}.</source>
      <translation>Beginnen die Schäden schon beim {years}-jährlichen Ereignis, fallen {count} Stationen je Jahr aus, und der erwartete Schaden beträgt {euros}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>All other stations</source>
      <translation>Alle übrigen Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/annual.py" />
      <source>Loss a year</source>
      <translation>Schaden je Jahr</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>No cluster is significant, but the permutations were too few to be sure: run more.</source>
      <translation>Kein Cluster ist signifikant, aber für eine sichere Aussage waren es zu wenige Permutationen: Erhöhen Sie ihre Zahl.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>No cluster is significant, so treat the stations one by one.</source>
      <translation>Kein Cluster ist signifikant; betrachten Sie die Stationen daher einzeln.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>{Spelled} of the {total} features lie in clusters of high values: {names}.</source>
      <comment>plural</comment>
      <extracomment>One of the {total} features lies in a cluster of high values: {names}.</extracomment>
      <translation>
        <numerusform>Eines der {total} Objekte liegt in einem Cluster hoher Werte: {names}.</numerusform>
        <numerusform>{Spelled} der {total} Objekte liegen in Clustern hoher Werte: {names}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>{Spelled} features lie in clusters of low values.</source>
      <comment>plural</comment>
      <extracomment>One feature lies in a cluster of low values.</extracomment>
      <translation>
        <numerusform>Ein Objekt liegt in einem Cluster niedriger Werte.</numerusform>
        <numerusform>{Spelled} Objekte liegen in Clustern niedriger Werte.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>{Spelled} features are unlike their neighbours.</source>
      <comment>plural</comment>
      <extracomment>One feature is unlike its neighbours.</extracomment>
      <translation>
        <numerusform>Ein Objekt weicht von seinen Nachbarn ab.</numerusform>
        <numerusform>{Spelled} Objekte weichen von ihren Nachbarn ab.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>{Spelled} of the {total} fields have clusters.</source>
      <comment>plural</comment>
      <extracomment>One of the {total} fields has clusters.</extracomment>
      <translation>
        <numerusform>Eines der {total} Attribute zeigt Cluster.</numerusform>
        <numerusform>{Spelled} der {total} Attribute zeigen Cluster.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>{field} has significant clusters.</source>
      <translation>{field} zeigt signifikante Cluster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>The local Moran labels.</source>
      <translation>Die Einstufungen nach dem lokalen Moran.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Maps</source>
      <translation>Karten</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>not tested</source>
      <translation>nicht getestet</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Features in clusters, and outliers</source>
      <translation>Objekte in Clustern und Ausreißer</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Local Moran</source>
      <translation>Lokaler Moran</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Local Geary</source>
      <translation>Lokaler Geary</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>A label describes a feature together with its neighbours, so the cluster reaches beyond the labelled features. All p-values are two-sided, about twice those that GeoDa prints.</source>
      <translation>Eine Einstufung beschreibt ein Objekt samt seinen Nachbarn; das Cluster reicht also über die eingestuften Objekte hinaus. Alle p-Werte sind zweiseitig, etwa doppelt so groß wie die von GeoDa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Features by label</source>
      <translation>Objekte nach Einstufung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>First to last field</source>
      <translation>Vom ersten zum letzten Attribut</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Features</source>
      <translation>Objekte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Transitions of the local Moran labels</source>
      <translation>Übergänge der Einstufungen nach dem lokalen Moran</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>From {earlier} (rows) to {later}</source>
      <translation>Von {earlier} (Zeilen) zu {later}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Analytic test</source>
      <translation>Analytischer Test</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Significant by both</source>
      <translation>Nach beiden signifikant</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>By permutation only</source>
      <translation>Nur Permutation</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Analytic only</source>
      <translation>Nur analytisch</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Same label</source>
      <translation>Gleiche Einstufung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Local Moran, conditional</source>
      <translation>Lokaler Moran, bedingt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Local Moran, total</source>
      <translation>Lokaler Moran, total</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Analytic tests assume a normal distribution, which risks with many dry stations do not have. Where the two disagree, trust the permutations, if there were enough.</source>
      <translation>Analytische Tests setzen eine Normalverteilung voraus, die Risiken mit vielen trockenen Stationen nicht haben. Wo beide abweichen, vertrauen Sie den Permutationen, sofern es genug waren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/clusters.py" />
      <source>Agreement of analytic and permutation inference</source>
      <translation>Übereinstimmung von analytischem Test und Permutationstest</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/corrosion.py" />
      <source>By this model, {count} of the {known} pipes that could be assessed are corroded through.</source>
      <comment>plural</comment>
      <extracomment>By this model, one of the {known} pipes that could be assessed is corroded through.</extracomment>
      <translation>
        <numerusform>Nach diesem Modell ist eines der {known} bewerteten Rohre durchgerostet.</numerusform>
        <numerusform>Nach diesem Modell sind {count} der {known} bewerteten Rohre durchgerostet.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/corrosion.py" />
      <source>It finds {hit} % of your failures, at {false} % false alarms.</source>
      <translation>Das Modell erkennt {hit} % Ihrer Schäden, bei {false} % Fehlalarmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_data.py" />
      <source>These assets can be expected to fail {faults} times a year.</source>
      <translation>An diesen Betriebsmitteln sind {faults} Störungen je Jahr zu erwarten.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/failure_data.py" />
      <source>{Spelled} assets have no failure rate, and are not counted.</source>
      <comment>plural</comment>
      <extracomment>One asset has no failure rate, and is not counted.</extracomment>
      <translation>
        <numerusform>Für ein Betriebsmittel fehlt die Ausfallrate; es bleibt unberücksichtigt.</numerusform>
        <numerusform>Für {spelled} Betriebsmittel fehlt die Ausfallrate; sie bleiben unberücksichtigt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_data.py" />
      <source>Figures used</source>
      <translation>Verwendete Werte</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/failure_data.py" />
      <source>{count} of the log's {total} records are counted, over {years} years.</source>
      <comment>plural</comment>
      <extracomment>One of the log's {total} records is counted, over {years} years.</extracomment>
      <translation>
        <numerusform>Einer der {total} Einträge aus {years} Jahren wird gezählt.</numerusform>
        <numerusform>{count} der {total} Einträge aus {years} Jahren werden gezählt.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/failure_data.py" />
      <source>{Spelled} of the {classes} classes of assets have enough faults for a sound rate.</source>
      <comment>plural</comment>
      <extracomment>One of the {classes} classes of assets has enough faults for a sound rate.</extracomment>
      <translation>
        <numerusform>Eine der {classes} Betriebsmittelklassen hat genug Störungen für einen belastbaren Wert.</numerusform>
        <numerusform>{Spelled} der {classes} Betriebsmittelklassen haben genug Störungen für einen belastbaren Wert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_data.py" />
      <source>No class of assets has enough faults for a sound rate.</source>
      <translation>Keine Betriebsmittelklasse hat genug Störungen für einen belastbaren Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_data.py" />
      <source>In brackets are the 95 % limits. Below ten events, a rate is little more than a hint.</source>
      <translation>In Klammern stehen die 95-%-Grenzen. Unter zehn Ereignissen ist eine Rate kaum mehr als ein Anhaltspunkt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>None of these factors goes with the failures per length. A section's probability follows from its length alone.</source>
      <translation>Keiner dieser Faktoren hängt mit der längenbezogenen Schadensrate zusammen. Die Wahrscheinlichkeit eines Abschnitts folgt allein aus seiner Länge.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>None of these factors tells the failed sections from the others. All get the same probability.</source>
      <translation>Keiner dieser Faktoren unterscheidet die schadhaften Abschnitte von den anderen. Alle erhalten dieselbe Wahrscheinlichkeit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>That is cross-validated.</source>
      <translation>Der Wert ist kreuzvalidiert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>That is on the fitted data, and so flatters the model.</source>
      <translation>Der Wert gilt für die Anpassungsdaten und fällt daher zu günstig aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Failures go with: {factors}. The tenth of the network that the model ranks first holds {caught} % of them.</source>
      <translation>Die Schäden hängen zusammen mit: {factors}. Auf das laut Modell auffälligste Zehntel des Netzes entfallen {caught} % der Schäden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Of the sections that the score flags, {precision} % have failed, against {all} % of all.</source>
      <translation>Von den Abschnitten mit auffälligem Score hatten {precision} % einen Schaden, von allen Abschnitten {all} %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>On the fitted data</source>
      <translation>An den Anpassungsdaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Cross-validated</source>
      <translation>Kreuzvalidiert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Discriminant analysis</source>
      <translation>Diskriminanzanalyse</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>The source judges a model on the data that it was fitted to. Cross-validation repeats the whole procedure without the sections that it is judged on, and is the figure to plan with.</source>
      <translation>Die Quelle beurteilt ein Modell an den Daten, an die es angepasst wurde. Die Kreuzvalidierung wiederholt das ganze Verfahren ohne die Abschnitte, an denen es beurteilt wird; mit ihren Werten sollten Sie planen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>The single fits</source>
      <translation>Einzelmodelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Failures caught</source>
      <translation>Erfasste Schäden</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>The first four rows judge the score, and the last three the order of inspection. The length as a factor improves only the first four, since a long section fails more often but also takes longer to inspect.</source>
      <translation>Die ersten vier Zeilen bewerten den Score, die letzten drei die Inspektionsreihenfolge. Die Länge als Faktor verbessert nur die ersten vier, denn ein langer Abschnitt hat zwar häufiger Schäden, seine Inspektion dauert aber auch länger.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Left, each dot is one fit on the whole network. Right, sections in order of their failures per length.</source>
      <translation>Links ist jeder Punkt ein Einzelmodell, angewandt auf das ganze Netz. Rechts die Abschnitte, geordnet nach ihrer längenbezogenen Schadensrate.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>The fit has no lengths, so each section counts as equally long.</source>
      <translation>Die Anpassung kennt keine Längen; alle Abschnitte gelten daher als gleich lang.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Left, each dot is one fit on the whole network. Right, sections in order of their probability.</source>
      <translation>Links ist jeder Punkt ein Einzelmodell, angewandt auf das ganze Netz. Rechts die Abschnitte, geordnet nach ihrer Schadenswahrscheinlichkeit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>How well it predicts</source>
      <translation>Prognosegüte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Share of failures in the top {share} % of the length</source>
      <translation>Anteil der Schäden in den auffälligsten {share} % der Länge</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Times the typical rate</source>
      <translation>Vielfaches der typischen Rate</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Failed sections</source>
      <translation>Schadhafte Abschnitte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>The probability and the order of inspection come from this rate, which already allows for a section's length. Each value is compared with the factor's median or commonest value, the other factors being equal. The calibration on held-out sections may flatten these ratios.</source>
      <translation>Wahrscheinlichkeit und Inspektionsreihenfolge folgen aus dieser Rate, in der die Länge eines Abschnitts bereits berücksichtigt ist. Jeder Wert wird mit dem Median oder dem häufigsten Wert des Faktors verglichen, bei sonst gleichen Faktoren. Die Kalibrierung an zurückgehaltenen Abschnitten kann diese Verhältnisse abschwächen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>A ratio that rests on few failed sections is little more than a guess. A rate that falls with age tells of the era in which the sections were built, not of their recovery. The score is fitted separately, so its odds ratios below may differ.</source>
      <translation>Ein Verhältnis, das auf wenigen Abschnitten mit Schaden beruht, ist kaum mehr als eine Vermutung. Sinkt die Rate mit dem Alter, spiegelt das die Bauweise der Jahrgänge wider; der Zustand bessert sich nicht mit dem Alter. Der Score wird getrennt angepasst, seine Odds Ratios unten können daher abweichen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Failures per length</source>
      <translation>Längenbezogene Schadensrate</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Kept by (% of fits)</source>
      <translation>Enthalten in % der Einzelmodelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>An odds ratio is for one unit more, or against the reference. The p-values do not allow for the selection.</source>
      <translation>Ein Odds Ratio gilt für eine Einheit mehr oder gegenüber der Referenz. Die p-Werte berücksichtigen die Auswahl der Faktoren nicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Factors of the score</source>
      <translation>Faktoren des Scores</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>{samples} samples of {rows} rows, from {failed} failed among {sections} sections. Medians: Cox-Snell R² {cox}, Nagelkerke R² {nagelkerke}, Hosmer-Lemeshow p {p}.</source>
      <translation>{samples} Stichproben mit je {rows} Zeilen, aus {failed} schadhaften unter {sections} Abschnitten. Mediane: Cox-Snell-R² {cox}, Nagelkerke-R² {nagelkerke}, Hosmer-Lemeshow-p {p}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>The discriminant analysis, on the numeric factors of the median sample: eigenvalue {eigenvalue}, canonical correlation {correlation}, Wilks' lambda {wilks}, χ² {chi}.</source>
      <translation>Die Diskriminanzanalyse, mit den numerischen Faktoren der mittleren Stichprobe: Eigenwert {eigenvalue}, kanonische Korrelation {correlation}, Wilks' Lambda {wilks}, χ² {chi}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>The fits</source>
      <translation>Anpassungsgüte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Statistic</source>
      <translation>Kenngröße</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>The strongest associations between factors</source>
      <translation>Die stärksten Zusammenhänge zwischen Faktoren</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>strong</source>
      <translation>stark</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>weak</source>
      <translation>schwach</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Share of the length</source>
      <translation>Anteil der Länge</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/failure_fit.py" />
      <source>Share of the failures</source>
      <translation>Anteil der Schäden</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>It is unknown how many stations are likely to fail, since nothing is known of the water at any of them.</source>
      <translation>Wie viele Stationen voraussichtlich ausfallen, lässt sich nicht angeben, weil die Wassertiefe an allen unbekannt ist.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>At {spelled} stations that hold, the water is not known in every scenario, so they may yet fail.</source>
      <comment>plural</comment>
      <extracomment>At one station that holds, the water is not known in every scenario, so it may yet fail.</extracomment>
      <translation>
        <numerusform>Bei einer Station ohne Ausfall ist die Wassertiefe nicht in jedem Szenario bekannt; auch sie kann ausfallen.</numerusform>
        <numerusform>Bei {spelled} Stationen ohne Ausfall ist die Wassertiefe nicht in jedem Szenario bekannt; auch sie können ausfallen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>At {spelled} further stations the water is unknown, so they must not be taken for safe.</source>
      <comment>plural</comment>
      <extracomment>At one further station the water is unknown, so it must not be taken for safe.</extracomment>
      <translation>
        <numerusform>An einer weiteren Station ist die Wassertiefe unbekannt; eine Gefährdung ist dort nicht ausgeschlossen.</numerusform>
        <numerusform>An {spelled} weiteren Stationen ist die Wassertiefe unbekannt; eine Gefährdung ist dort nicht ausgeschlossen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{Spelled} stations could not be assessed.</source>
      <comment>plural</comment>
      <extracomment>One station could not be assessed.</extracomment>
      <translation>
        <numerusform>Eine Station ließ sich nicht bewerten.</numerusform>
        <numerusform>{Spelled} Stationen ließen sich nicht bewerten.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>The most frequent flood that was studied already does damage, yet more frequent ones count as harmless.</source>
      <translation>Schon das häufigste untersuchte Ereignis verursacht Schäden; noch häufigere gelten dennoch als schadlos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>No station has a risk index; the warnings and the field “note” say why.</source>
      <translation>Keine Station hat einen Risikoindex; die Warnungen und das Attribut „note“ nennen die Gründe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>in the known scenarios</source>
      <translation>in den bekannten Szenarien</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>in any scenario</source>
      <translation>in den untersuchten Szenarien</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>None of the {spelled} stations assessed is likely to fail {where}.</source>
      <comment>plural</comment>
      <extracomment>The only station assessed is not likely to fail {where}.</extracomment>
      <translation>
        <numerusform>Die einzige bewertete Station fällt {where} voraussichtlich nicht aus.</numerusform>
        <numerusform>Voraussichtlich fällt {where} keine der {spelled} bewerteten Stationen aus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>The only station assessed is likely to fail {where}.</source>
      <translation>Die einzige bewertete Station fällt {where} voraussichtlich aus.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{Spelled} of the {total} stations assessed are likely to fail {where}.</source>
      <comment>plural</comment>
      <extracomment>One of the {total} stations assessed is likely to fail {where}.</extracomment>
      <translation>
        <numerusform>Eine der {total} bewerteten Stationen fällt {where} voraussichtlich aus.</numerusform>
        <numerusform>{Spelled} der {total} bewerteten Stationen fallen {where} voraussichtlich aus.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{Spelled} more are likely to fail in other scenarios.</source>
      <comment>plural</comment>
      <extracomment>One more is likely to fail in another scenario.</extracomment>
      <translation>
        <numerusform>Eine weitere fällt voraussichtlich in einem anderen Szenario aus.</numerusform>
        <numerusform>{Spelled} weitere fallen voraussichtlich in anderen Szenarien aus.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{Spelled} stations already fail {where}.</source>
      <comment>plural</comment>
      <extracomment>One station already fails {where}.</extracomment>
      <translation>
        <numerusform>Eine Station fällt schon {where} aus.</numerusform>
        <numerusform>{Spelled} Stationen fallen schon {where} aus.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>All other figures take one depth for each class.</source>
      <translation>Alle übrigen Zahlen setzen je Tiefenklasse eine feste Wassertiefe an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>No station that has a risk index is at elevated or high risk.</source>
      <translation>Keine Station mit Risikoindex hat ein erhöhtes oder hohes Risiko.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{Spelled} stations are at elevated or high risk.</source>
      <comment>plural</comment>
      <extracomment>One station is at elevated or high risk.</extracomment>
      <translation>
        <numerusform>Eine Station hat ein erhöhtes oder hohes Risiko.</numerusform>
        <numerusform>{Spelled} Stationen haben ein erhöhtes oder hohes Risiko.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{Spelled} stations are likely to fail but have no priority, for want of data.</source>
      <comment>plural</comment>
      <extracomment>One station is likely to fail but has no priority, for want of data.</extracomment>
      <translation>
        <numerusform>Eine Station fällt voraussichtlich aus, hat aber mangels Daten keine Priorität.</numerusform>
        <numerusform>{Spelled} Stationen fallen voraussichtlich aus, haben aber mangels Daten keine Priorität.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>Start with {station}, one of {spelled} stations that share the highest risk {where} ({risk}).</source>
      <comment>plural</comment>
      <extracomment>Start with {station}, which has the highest risk {where} ({risk}).</extracomment>
      <translation>
        <numerusform>Beginnen Sie mit {station}: Diese Station hat {where} das höchste Risiko ({risk}).</numerusform>
        <numerusform>Beginnen Sie mit {station}, einer von {spelled} Stationen, die {where} das höchste Risiko haben ({risk}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>No more frequent flood puts a station at elevated risk.</source>
      <translation>Bei häufigeren Ereignissen hat keine Station ein erhöhtes Risiko.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{Spelled} stations are likely to fail although their risk is only low or medium.</source>
      <comment>plural</comment>
      <extracomment>One station is likely to fail although its risk is only low or medium.</extracomment>
      <translation>
        <numerusform>Eine Station fällt voraussichtlich aus, obwohl ihr Risiko nur gering oder mittel ist.</numerusform>
        <numerusform>{Spelled} Stationen fallen voraussichtlich aus, obwohl ihr Risiko nur gering oder mittel ist.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{station} (priority {rank}) ranks behind {other}, although it is likely to fail {where} and {other} is not.</source>
      <translation>{station} (Priorität {rank}) steht hinter {other}, obwohl sie {where} wahrscheinlich ausfällt und {other} nicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>{other} stays dry or unharmed, yet ranks ahead of {station} (priority {rank}), which is {chance} likely to fail {where}.</source>
      <translation>{other} bleibt trocken oder unbeschädigt und steht dennoch vor {station} (Priorität {rank}), die {where} mit einer Wahrscheinlichkeit von {chance} ausfällt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>That is because the risk also weighs a station's health and its criticality.</source>
      <translation>Das liegt daran, dass in das Risiko auch Zustand und Kritikalität einer Station eingehen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>That is because the risk also weighs a station's health.</source>
      <translation>Das liegt daran, dass in das Risiko auch der Zustand einer Station eingeht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>That is because the risk also weighs a station's criticality.</source>
      <translation>Das liegt daran, dass in das Risiko auch die Kritikalität einer Station eingeht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/findings.py" />
      <source>That follows from the limits of the risk classes.</source>
      <translation>Das ergibt sich aus den Grenzen der Risikoklassen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>The water reaches {spelled} stations in all.</source>
      <comment>plural</comment>
      <extracomment>The water reaches one station in all.</extracomment>
      <translation>
        <numerusform>Insgesamt steht eine Station im Wasser.</numerusform>
        <numerusform>Insgesamt stehen {spelled} Stationen im Wasser.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>The floods side by side.</source>
      <translation>Die Ereignisse im Vergleich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>Highest risk</source>
      <translation>Höchstes Risiko</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>The list begins with the stations that are at elevated or high risk in the most frequent flood, and then takes those of the next one. The rest follow by their highest risk.</source>
      <translation>Die Liste beginnt mit den Stationen, die schon beim häufigsten Ereignis ein erhöhtes oder hohes Risiko haben; es folgen die des nächsten Ereignisses. Die übrigen sind nach ihrem höchsten Risiko geordnet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>Priorities that the list skips belong to stations that are not listed.</source>
      <translation>Übersprungene Prioritäten gehören zu Stationen, die hier nicht aufgeführt sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>Priority list</source>
      <translation>Prioritätenliste</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>The stations' risk classes, flood by flood.</source>
      <translation>Die Risikoklassen der Stationen je Ereignis.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>Other reasons; see the field “note”.</source>
      <translation>Andere Gründe; siehe das Attribut „note“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>Names</source>
      <translation>Namen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>These stations lack a result in some or all scenarios. Flooded ones come first.</source>
      <translation>Diesen Stationen fehlt das Ergebnis in einigen oder allen Szenarien. Überflutete stehen zuerst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>What could not be assessed</source>
      <translation>Nicht bewertete Stationen</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>{Spelled} stations have a health index above 0.5, where high is bad.</source>
      <comment>plural</comment>
      <extracomment>One station has a health index above 0.5, where high is bad.</extracomment>
      <translation>
        <numerusform>Eine Station hat einen Zustandsindex über 0,5; hohe Werte sind schlecht.</numerusform>
        <numerusform>{Spelled} Stationen haben einen Zustandsindex über 0,5; hohe Werte sind schlecht.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>No station assessed has a health index above 0.5, where high is bad.</source>
      <translation>Keine bewertete Station hat einen Zustandsindex über 0,5; hohe Werte sind schlecht.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>{Spelled} stations have a criticality index above 0.5.</source>
      <comment>plural</comment>
      <extracomment>One station has a criticality index above 0.5.</extracomment>
      <translation>
        <numerusform>Eine Station hat einen Kritikalitätsindex über 0,5.</numerusform>
        <numerusform>{Spelled} Stationen haben einen Kritikalitätsindex über 0,5.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>No station assessed has a criticality index above 0.5.</source>
      <translation>Keine bewertete Station hat einen Kritikalitätsindex über 0,5.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>Stations with the highest index</source>
      <translation>Stationen mit dem höchsten Index</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>No station has a result. The warnings say why.</source>
      <translation>Keine Station hat ein Ergebnis. Die Warnungen nennen den Grund.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood.py" />
      <source>{Spelled} stations share the highest, {index}.</source>
      <comment>plural</comment>
      <extracomment>{station} has the highest, {index}.</extracomment>
      <translation>
        <numerusform>Den höchsten Wert hat {station} mit {index}.</numerusform>
        <numerusform>Den höchsten Wert, {index}, haben {spelled} Stationen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_maps.py" />
      <source>Water is not drawn where the flood map is a web service, or cannot be read again as it was for the assessment.</source>
      <translation>Das Wasser ist nicht dargestellt, wenn die Gefahrenkarte ein Webdienst ist oder sich nicht mehr so lesen lässt wie bei der Bewertung.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood_maps.py" />
      <source>{Spelled} stations lie outside the area shown, or have no place.</source>
      <comment>plural</comment>
      <extracomment>One station lies outside the area shown, or has no place.</extracomment>
      <translation>
        <numerusform>Eine Station liegt außerhalb des Ausschnitts oder hat keine Koordinaten.</numerusform>
        <numerusform>{Spelled} Stationen liegen außerhalb des Ausschnitts oder haben keine Koordinaten.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>AHP weights and score limits: {criteria}. Consistency ratio: {ratio}.</source>
      <translation>AHP-Gewichte und Punktegrenzen: {criteria}. Konsistenzverhältnis: {ratio}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Wet</source>
      <translation>Im Wasser</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Dry</source>
      <translation>Trocken</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>No data</source>
      <translation>Keine Daten</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Outside</source>
      <translation>Außerhalb</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Not sampled</source>
      <translation>Nicht ausgewertet</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>“No data” means that a station lies on the map, but where that has no value, which is how flood maps show dry land. “Outside” means off the map, so that nothing is known.</source>
      <translation>„Keine Daten“ heißt: Die Station liegt auf der Karte, die dort aber keinen Wert hat; so stellen Gefahrenkarten trockenes Gelände dar. „Außerhalb“ heißt: Sie liegt außerhalb der Karte, die Wassertiefe ist also unbekannt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>What the maps hold at the stations</source>
      <translation>Inhalt der Karten an den Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>First threshold reached after (h)</source>
      <translation>Erste Schwelle erreicht nach (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Longest time above (h)</source>
      <translation>Längste Überschreitung (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Times count from the first time step.</source>
      <translation>Die Zeiten zählen ab dem ersten Zeitschritt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>The course of the flood</source>
      <translation>Verlauf der Überflutung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>The chance of failing rises with the water along a smooth curve, with a = {a}, b = {b}, alpha = {alpha} and beta = {beta}.</source>
      <translation>Die Ausfallwahrscheinlichkeit steigt mit der Wassertiefe entlang einer stetigen Kurve mit a = {a}, b = {b}, alpha = {alpha} und beta = {beta}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>The chance of failing follows the table {name} ({axis}): {points}.</source>
      <translation>Die Ausfallwahrscheinlichkeit folgt der Tabelle {name} ({axis}): {points}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Multiples of the threshold</source>
      <translation>Vielfache der Schwelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Depths in metres</source>
      <translation>Tiefen in Metern</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>A station fails as soon as the water reaches its threshold.</source>
      <translation>Eine Station fällt aus, sobald das Wasser ihre Schwelle erreicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>all others</source>
      <translation>alle übrigen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>A station's own threshold comes before these.</source>
      <translation>Eine bei der Station eingetragene Schwelle hat Vorrang.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Damage function</source>
      <translation>Schadensfunktion</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Rules of the health index</source>
      <translation>Regeln des Zustandsindex</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Criterion</source>
      <translation>Kriterium</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Score 2 from</source>
      <translation>2 Punkte ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Score 3 from</source>
      <translation>3 Punkte ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>The consistency ratio of the judgements is {ratio}; up to 0.1 is acceptable.</source>
      <translation>Das Konsistenzverhältnis der Paarvergleiche beträgt {ratio}; bis 0,1 ist es annehmbar.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_method.py" />
      <source>Weights of the criticality index</source>
      <translation>Gewichte des Kritikalitätsindex</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>Chance of failing: {flood}</source>
      <translation>Ausfallwahrscheinlichkeit: {flood}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>Water: {flood}</source>
      <translation>Wassertiefe: {flood}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>The station is likely to fail.</source>
      <translation>Die Station fällt voraussichtlich aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>The depth class leaves it open whether the station fails.</source>
      <translation>Die Tiefenklasse lässt offen, ob die Station ausfällt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>The station is intact, but cut off.</source>
      <translation>Die Station ist intakt, aber unversorgt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>The columns of the floods give the depth of the water at each station.</source>
      <translation>Die Spalten der Ereignisse nennen die Wassertiefe an der Station.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>A current, or the model's curve, can make a station fail below its threshold.</source>
      <translation>Durch Strömung oder nach der Kurve des Modells kann eine Station schon unterhalb ihrer Schwelle ausfallen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>The layer has all {count} scenarios.</source>
      <translation>Der Layer enthält alle {count} Szenarien.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>{Spelled} more stations may fail; the layer has them all.</source>
      <comment>plural</comment>
      <extracomment>One more station may fail; the layer has it.</extracomment>
      <translation>
        <numerusform>Eine weitere Station kann ausfallen; sie steht im Layer.</numerusform>
        <numerusform>{Spelled} weitere Stationen können ausfallen; sie stehen alle im Layer.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>The water reaches {spelled} more stations, which are not likely to fail.</source>
      <comment>plural</comment>
      <extracomment>The water reaches one more station, which is not likely to fail.</extracomment>
      <translation>
        <numerusform>Eine weitere Station steht im Wasser, fällt aber voraussichtlich nicht aus.</numerusform>
        <numerusform>{Spelled} weitere Stationen stehen im Wasser, fallen aber voraussichtlich nicht aus.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>{Spelled} stations stay dry.</source>
      <comment>plural</comment>
      <extracomment>One station stays dry.</extracomment>
      <translation>
        <numerusform>Eine Station bleibt trocken.</numerusform>
        <numerusform>{Spelled} Stationen bleiben trocken.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>{Spelled} dry stations are cut off all the same, at least in some scenario.</source>
      <comment>plural</comment>
      <extracomment>One dry station is cut off all the same, at least in some scenario.</extracomment>
      <translation>
        <numerusform>Eine trockene Station ist dennoch in mindestens einem Szenario unversorgt.</numerusform>
        <numerusform>{Spelled} trockene Stationen sind dennoch in mindestens einem Szenario unversorgt.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>At {spelled} stations the water is unknown, at least in some scenario: {names}.</source>
      <comment>plural</comment>
      <extracomment>At one station the water is unknown, at least in some scenario: {names}.</extracomment>
      <translation>
        <numerusform>An einer Station ist die Wassertiefe in mindestens einem Szenario unbekannt: {names}.</numerusform>
        <numerusform>An {spelled} Stationen ist die Wassertiefe in mindestens einem Szenario unbekannt: {names}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>Likely to fail</source>
      <translation>Ausfall wahrscheinlich</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>Wet, but holds</source>
      <translation>Im Wasser, in Betrieb</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>Deepest water</source>
      <translation>Größte Wassertiefe</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>A station is likely to fail if its chance of failing, the exposure, is 50 % or more.</source>
      <translation>Eine Station fällt voraussichtlich aus, wenn ihre Ausfallwahrscheinlichkeit, die Exposition, mindestens 50 % beträgt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flood_tables.py" />
      <source>The outcome is left open where the threshold lies within the depth class. The other figures of this report take one depth for each class.</source>
      <translation>Offen bleibt der Ausfall, wenn die Schwelle innerhalb der Tiefenklasse liegt. Die übrigen Zahlen dieses Berichts setzen je Klasse eine feste Wassertiefe an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/flooded.py" />
      <source>{years}-year flood</source>
      <translation>{years}-jährliches Ereignis</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/grid.py" />
      <source>Squares are sources, and rings normally open switches.</source>
      <translation>Quadrate sind Einspeisungen, Ringe offene Trennstellen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/grid_import.py" />
      <source>The level of {voltage} kV was imported from {format}.</source>
      <translation>Die {voltage}-kV-Ebene wurde aus {format} importiert.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/grid_import.py" />
      <source>It has {count} stations, with {load} kW of load and {generation} kW of generation.</source>
      <comment>plural</comment>
      <extracomment>It has one station, with {load} kW of load and {generation} kW of generation.</extracomment>
      <translation>
        <numerusform>Sie umfasst eine Station mit {load} kW Last und {generation} kW Erzeugung.</numerusform>
        <numerusform>Sie umfasst {count} Stationen mit {load} kW Last und {generation} kW Erzeugung.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/grid_import.py" />
      <source>Its {count} lines are {length} km long together.</source>
      <comment>plural</comment>
      <extracomment>Its one line is {length} km long.</extracomment>
      <translation>
        <numerusform>Ihre einzige Leitung ist {length} km lang.</numerusform>
        <numerusform>Ihre {count} Leitungen sind zusammen {length} km lang.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/grid_import.py" />
      <source>{Spelled} sources feed it.</source>
      <comment>plural</comment>
      <extracomment>One source feeds it.</extracomment>
      <translation>
        <numerusform>Das Netz hat eine Einspeisung.</numerusform>
        <numerusform>Das Netz hat {spelled} Einspeisungen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/grid_import.py" />
      <source>It has {count} switches.</source>
      <comment>plural</comment>
      <extracomment>It has one switch.</extracomment>
      <translation>
        <numerusform>Es enthält einen Schalter.</numerusform>
        <numerusform>Es enthält {count} Schalter.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>That rests on fewer than ten events; simulate more.</source>
      <translation>Das beruht auf weniger als zehn Ereignissen; erhöhen Sie den Umfang der Simulation.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>{Spelled} stations have no result, and may lose power too.</source>
      <comment>plural</comment>
      <extracomment>One station has no result, and may lose power too.</extracomment>
      <translation>
        <numerusform>Eine Station hat kein Ergebnis; auch sie kann unversorgt sein.</numerusform>
        <numerusform>{Spelled} Stationen haben kein Ergebnis; auch sie können unversorgt sein.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>With a Weibull scale of {scale} m/s, {failures} lines failed a year in the simulation.</source>
      <translation>Mit einem Weibull-Skalenparameter von {scale} m/s fielen in der Simulation {failures} Leitungen im Jahr aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>The zones have {rate} earthquakes a year. Of all that were simulated, {count} did damage.</source>
      <translation>Die Zonen haben {rate} Erdbeben im Jahr. Von allen simulierten richteten {count} Schaden an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>The hazard</source>
      <translation>Gefährdung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>No customer lost power in {count} simulated years or draws. That does not rule it out.</source>
      <translation>In {count} simulierten Jahren oder Ziehungen kam es zu keiner Versorgungsunterbrechung. Ausgeschlossen ist sie damit nicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>Customers lose power {times} times a year, or once in {years} years; then {customers} of them on average.</source>
      <translation>Zu Versorgungsunterbrechungen kommt es {times}-mal im Jahr, also einmal in {years} Jahren; betroffen sind dann im Mittel {customers} Kunden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>On average {mean} customers lose power; in nine of ten cases between {low} and {high}.</source>
      <translation>Im Mittel sind {mean} Kunden unversorgt, in neun von zehn Fällen zwischen {low} und {high}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>How often at least this much damage occurs, with 95 % limits. Hollow points rest on fewer than ten events.</source>
      <translation>Wie oft mindestens so viel Schaden auftritt, mit 95-%-Grenzen. Hohle Punkte beruhen auf weniger als zehn Ereignissen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>Stations most often without power</source>
      <translation>Am häufigsten unversorgte Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>Lines that fail most often</source>
      <translation>Am häufigsten ausfallende Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>Reached, times a year</source>
      <translation>Überschreitungen je Jahr</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/hazards.py" />
      <source>Chance of at least this</source>
      <translation>Überschreitungswahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>No section could be given a probability.</source>
      <translation>Für keinen Abschnitt ließ sich eine Wahrscheinlichkeit bestimmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>The list covers {listed} of {all} km, or {share} % of the length.</source>
      <translation>Die Liste umfasst {listed} von {all} km, also {share} % der Länge.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>{Spelled} sections could not be ranked.</source>
      <comment>plural</comment>
      <extracomment>One section could not be ranked.</extracomment>
      <translation>
        <numerusform>Ein Abschnitt ließ sich nicht in die Rangliste einordnen.</numerusform>
        <numerusform>{Spelled} Abschnitte ließen sich nicht in die Rangliste einordnen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>In a period as long as the records, {count} sections are expected to fail.</source>
      <translation>In einem Zeitraum von der Länge der Aufzeichnungen sind an {count} Abschnitten Schäden zu erwarten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>In a period as long as the records, {then} sections are expected to fail, against {now} as things stand today.</source>
      <translation>In einem Zeitraum von der Länge der Aufzeichnungen sind an {then} Abschnitten Schäden zu erwarten, gegenüber {now} nach heutigem Stand.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>{Spelled} sections are to be inspected.</source>
      <comment>plural</comment>
      <extracomment>One section is to be inspected.</extracomment>
      <translation>
        <numerusform>Ein Abschnitt ist zu inspizieren.</numerusform>
        <numerusform>{Spelled} Abschnitte sind zu inspizieren.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>This model cannot tell what share of the failures the list holds. Fit it again to learn that.</source>
      <translation>Mit diesem Modell lässt sich nicht angeben, welcher Anteil der Schäden auf die Liste entfällt. Passen Sie es dafür neu an.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>The {count} sections to inspect hold {share} % of the {failures} failures that are expected in all, where a section may fail more than once.</source>
      <comment>plural</comment>
      <extracomment>The one section to inspect holds {share} % of the {failures} failures that are expected in all, where a section may fail more than once.</extracomment>
      <translation>
        <numerusform>Auf den einen zu inspizierenden Abschnitt entfallen {share} % der insgesamt erwarteten {failures} Schäden; ein Abschnitt kann dabei mehrere Schäden haben.</numerusform>
        <numerusform>Auf die {count} zu inspizierenden Abschnitte entfallen {share} % der insgesamt erwarteten {failures} Schäden; ein Abschnitt kann dabei mehrere Schäden haben.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>The {count} sections to inspect hold {share} % of the sections that are expected to fail.</source>
      <comment>plural</comment>
      <extracomment>The one section to inspect holds {share} % of the sections that are expected to fail.</extracomment>
      <translation>
        <numerusform>Auf den einen zu inspizierenden Abschnitt entfallen {share} % der erwarteten schadhaften Abschnitte.</numerusform>
        <numerusform>Auf die {count} zu inspizierenden Abschnitte entfallen {share} % der erwarteten schadhaften Abschnitte.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>If the network goes on failing as recorded, the share that comes true will lie between {low} % and {high} %, 19 times in 20.</source>
      <translation>Bleibt das Schadensgeschehen wie bisher, liegt der tatsächliche Anteil in 19 von 20 Fällen zwischen {low} % und {high} %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>beyond the fitted range</source>
      <translation>außerhalb des angepassten Bereichs</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/inspection.py" />
      <source>The order is by the risk in each metre, so a short section may come before a long one that is more likely to fail. Pieces under 1 m come last.</source>
      <translation>Die Reihenfolge richtet sich nach dem Risiko je Meter. Ein kurzer Abschnitt kann daher vor einem langen mit höherer Schadenswahrscheinlichkeit stehen. Stücke unter 1 m stehen am Ende.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>All switching keeps the limits of voltage and loading.</source>
      <translation>Alle Umschaltungen halten die Grenzwerte für Spannung und Auslastung ein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>The limits of voltage and loading were not checked, or not everywhere.</source>
      <translation>Die Grenzwerte für Spannung und Auslastung wurden nicht oder nicht überall geprüft.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>Limits of voltage or loading are broken; the warnings say where.</source>
      <translation>Grenzwerte für Spannung oder Auslastung werden verletzt; die Warnungen nennen die Stellen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>The limits of voltage and loading keep stations off for longer.</source>
      <translation>Wegen der Grenzwerte für Spannung und Auslastung bleiben Stationen länger unversorgt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>The true losses may be higher, since a limit is broken after the faults of {count} of the lines.</source>
      <translation>Die tatsächlichen Ausfälle können höher sein, denn nach Störungen auf {count} der Leitungen wird ein Grenzwert verletzt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>The limits of voltage and loading account for {minutes} minutes of SAIDI.</source>
      <translation>Auf die Grenzwerte für Spannung und Auslastung entfallen {minutes} Minuten des SAIDI.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>Each is the first limit in the way of feeding these stations back at peak load. Once it is removed, the next may follow soon.</source>
      <translation>Genannt ist jeweils der erste Engpass, an dem die Wiederversorgung dieser Stationen bei Höchstlast scheitert. Ist er beseitigt, kann der nächste dicht dahinter liegen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>Bottlenecks</source>
      <translation>Engpässe</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>Faulted line</source>
      <translation>Gestörte Leitung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/limits.py" />
      <source>Faults after which back-feeding breaks a limit</source>
      <translation>Störungen, nach denen die Wiederversorgung einen Grenzwert verletzt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>At peak load, the grid breaks its limits.</source>
      <translation>Bei Höchstlast werden Grenzwerte verletzt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>The limits could not be checked.</source>
      <translation>Die Grenzwerte konnten nicht geprüft werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>At peak load, no limit is broken in what could be checked.</source>
      <translation>Soweit geprüft werden konnte, wird bei Höchstlast kein Grenzwert verletzt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>At peak load, all voltages and loadings are within the limits.</source>
      <translation>Bei Höchstlast liegen alle Spannungen und Auslastungen innerhalb der Grenzwerte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>No source reaches {count} of the stations, so their load is missing.</source>
      <translation>Zu {count} der Stationen führt kein Weg von einer Einspeisung; ihre Last fehlt daher.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Grey lines have no power, or their loading is unknown.</source>
      <translation>Graue Leitungen sind spannungslos, oder ihre Auslastung ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Voltages and loadings</source>
      <translation>Spannungen und Auslastungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Feeders</source>
      <translation>Abgänge</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Stations with the most critical voltage</source>
      <translation>Stationen mit der kritischsten Spannung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Lines with the highest loading</source>
      <translation>Leitungen mit der höchsten Auslastung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Source</source>
      <translation>Einspeisung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>The load flow has no solution for {count} of {total} feeders.</source>
      <translation>Für {count} von {total} Abgängen hat der Lastfluss keine Lösung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>The voltage leaves the band from {low} to {high} pu at {count} of {total} stations.</source>
      <translation>An {count} von {total} Stationen verlässt die Spannung das Band von {low} bis {high} p.u.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>The loading exceeds {limit} % on {count} of {total} lines.</source>
      <translation>Auf {count} von {total} Leitungen übersteigt die Auslastung {limit} %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>The loading exceeds {limit} % at {count} of {total} sources.</source>
      <translation>An {count} von {total} Einspeisungen übersteigt die Auslastung {limit} %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>The lowest voltage is {value} pu, at {station}.</source>
      <translation>Die niedrigste Spannung beträgt {value} p.u. und tritt an {station} auf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>The highest is {value} pu, at {station}.</source>
      <translation>Die höchste beträgt {value} p.u. und tritt an {station} auf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>The line with the highest loading is {line}, at {value} %.</source>
      <translation>Am höchsten ausgelastet ist die Leitung {line} mit {value} %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Data are lacking to check {count} of {total} stations.</source>
      <translation>Für {count} von {total} Stationen fehlen die Daten zur Prüfung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Data are lacking to check {count} of {total} lines.</source>
      <translation>Für {count} von {total} Leitungen fehlen die Daten zur Prüfung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/load_flow.py" />
      <source>Data are lacking to check {count} of {total} sources.</source>
      <translation>Für {count} von {total} Einspeisungen fehlen die Daten zur Prüfung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>There is no significant spatial autocorrelation: the values lie as they might by chance.</source>
      <translation>Es gibt keine signifikante räumliche Autokorrelation: Die Werte könnten auch zufällig so verteilt sein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>Like values lie together in {fields}.</source>
      <translation>In {fields} liegen ähnliche Werte beieinander.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>High and low values alternate in {fields}.</source>
      <translation>In {fields} wechseln sich hohe und niedrige Werte ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>In {fields}, the result depends on the number of neighbours.</source>
      <translation>In {fields} hängt das Ergebnis von der Anzahl der Nachbarn ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>There is no significant pattern in {fields}.</source>
      <translation>In {fields} zeigt sich kein signifikantes Muster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>I above its expected value means that like values lie together. Both p-values are two-sided and not corrected for the number of rows; the finding takes p up to 0.05 as significant, by permutation where there is one.</source>
      <translation>Ein I über dem Erwartungswert bedeutet, dass ähnliche Werte beieinanderliegen. Beide p-Werte sind zweiseitig und nicht für die Zahl der Zeilen korrigiert; der Befund wertet p bis 0,05 als signifikant, nach dem Permutationstest, falls vorhanden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>The slope of the line is Moran's I. Diamonds mark the points that pull on it most (Cook's distance above 4/n).</source>
      <translation>Die Steigung der Geraden ist Morans I. Rauten markieren die Punkte mit dem größten Einfluss darauf (Cook-Distanz über 4/n).</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>Moran plots</source>
      <translation>Moran-Plots</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>Standardised value</source>
      <translation>Standardisierter Wert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/moran.py" />
      <source>Mean of the neighbours</source>
      <translation>Mittel der Nachbarn</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>Of the customers who have power, {count} are fed beyond the limits of voltage or loading.</source>
      <comment>plural</comment>
      <extracomment>Of the customers who have power, one is fed beyond the limits of voltage or loading.</extracomment>
      <translation>
        <numerusform>Bei einem der versorgten Kunden werden die Grenzwerte für Spannung oder Auslastung verletzt.</numerusform>
        <numerusform>Bei {count} der versorgten Kunden werden die Grenzwerte für Spannung oder Auslastung verletzt.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>Of the customers who are cut off, {count} could be reached, but not within the limits of voltage and loading.</source>
      <comment>plural</comment>
      <extracomment>Of the customers who are cut off, one could be reached, but not within the limits of voltage and loading.</extracomment>
      <translation>
        <numerusform>Von den unversorgten Kunden wäre einer durch Umschaltung erreichbar, aber nicht innerhalb der Grenzwerte für Spannung und Auslastung.</numerusform>
        <numerusform>Von den unversorgten Kunden wären {count} durch Umschaltung erreichbar, aber nicht innerhalb der Grenzwerte für Spannung und Auslastung.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>No station is known to fail or to lose power.</source>
      <translation>Soweit bekannt, fällt keine Station aus und keine wird spannungslos.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>{Spelled} intact stations stay cut off.</source>
      <comment>plural</comment>
      <extracomment>One intact station stays cut off.</extracomment>
      <translation>
        <numerusform>Eine intakte Station bleibt unversorgt.</numerusform>
        <numerusform>{Spelled} intakte Stationen bleiben unversorgt.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>{Spelled} stations fail.</source>
      <comment>plural</comment>
      <extracomment>One station fails.</extracomment>
      <translation>
        <numerusform>Eine Station fällt aus.</numerusform>
        <numerusform>{Spelled} Stationen fallen aus.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>{count} of them are at intact stations.</source>
      <comment>plural</comment>
      <extracomment>One of them is at an intact station.</extracomment>
      <translation>
        <numerusform>Einer davon ist an eine intakte Station angeschlossen.</numerusform>
        <numerusform>{count} davon sind an intakte Stationen angeschlossen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>{count} customers are interrupted, and back after switching.</source>
      <comment>plural</comment>
      <extracomment>One customer is interrupted, and back after switching.</extracomment>
      <translation>
        <numerusform>Ein Kunde wird nach einer Unterbrechung durch Umschaltung wiederversorgt.</numerusform>
        <numerusform>{count} Kunden werden nach einer Unterbrechung durch Umschaltung wiederversorgt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>Voltages and loadings after switching</source>
      <translation>Spannungen und Auslastungen nach der Umschaltung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>Direct and cascading loss</source>
      <translation>Direkte Ausfälle und Folgeausfälle</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>The last column is for protecting each station alone. Its figures do not add up: two failed stations on one spur help only together.</source>
      <translation>Die letzte Spalte gilt, wenn jeweils nur diese Station geschützt wird. Ihre Werte lassen sich nicht addieren: Fallen zwei Stationen an einem Stich aus, hilft nur der Schutz beider.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>Intact, but without power</source>
      <translation>Intakt, aber unversorgt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/outage.py" />
      <source>A plan on paper, not an operating instruction: check the loads before closing a tie.</source>
      <translation>Diese Schaltfolge dient der Planung und ist keine Schaltanweisung. Prüfen Sie die Lasten, bevor eine Trennstelle geschlossen wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/page.py" />
      <source>Made on {date} with GridRisk {version} in QGIS {qgis}.</source>
      <translation>Erstellt am {date} mit GridRisk {version} in QGIS {qgis}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/page.py" />
      <source>Model and inputs</source>
      <translation>Modell und Eingaben</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/page.py" />
      <source>As of {date}</source>
      <translation>Stand: {date}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/page.py" />
      <source>Read this first</source>
      <translation>Wichtige Hinweise</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/page.py" />
      <source>These are the first {shown} of {total} rows; the layer has them all.</source>
      <translation>Dies sind die ersten {shown} von {total} Zeilen; der Layer enthält alle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/plan_tables.py" />
      <source>Net present value</source>
      <translation>Kapitalwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/plan_tables.py" />
      <source>The loss avoided includes that of the intact stations that would be cut off. What several measures save only together is shared fairly among them.</source>
      <translation>Der vermiedene Schaden schließt den der intakten Stationen ein, die sonst unversorgt wären. Was mehrere Maßnahmen nur gemeinsam einsparen, ist anteilig auf sie verteilt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/plan_tables.py" />
      <source>Stations without a measure</source>
      <translation>Stationen ohne Maßnahme</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/plan_tables.py" />
      <source>Failing today</source>
      <translation>Ausfälle heute</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/plan_tables.py" />
      <source>Elevated or high risk, before</source>
      <translation>Erhöhtes oder hohes Risiko, vorher</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/plan_tables.py" />
      <source>Elevated or high risk, after</source>
      <translation>Erhöhtes oder hohes Risiko, nachher</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/plan_tables.py" />
      <source>all types</source>
      <translation>alle Bauarten</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/plan_tables.py" />
      <source>not possible</source>
      <translation>nicht möglich</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>No plan can be made, since the losses are unknown; the warnings and the field “note” say why.</source>
      <translation>Ein Plan lässt sich nicht aufstellen, da die Schäden unbekannt sind; die Warnungen und das Attribut „note“ nennen die Gründe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>Before and after</source>
      <translation>Vorher und nachher</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>What the flood does to the stations today.</source>
      <translation>Die Folgen des Ereignisses für die Stationen im heutigen Zustand.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>The numbers are those of the table of measures.</source>
      <translation>Die Nummern verweisen auf die Tabelle der Maßnahmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>The curve ends where no further measure pays for itself.</source>
      <translation>Die Kurve endet, wo sich keine weitere Maßnahme rechnet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>No measure within the budget pays for itself.</source>
      <translation>Im Rahmen des Budgets ist keine Maßnahme wirtschaftlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>Apart from those excluded, no measure within the budget pays for itself.</source>
      <translation>Von den ausgeschlossenen abgesehen, ist innerhalb des Budgets keine Maßnahme wirtschaftlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>With a greater budget, at least one would.</source>
      <translation>Ein größeres Budget würde für mindestens eine wirtschaftliche Maßnahme reichen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>Protecting {spelled} stations costs {cost} and avoids a discounted loss of {benefit}, for a net present value of {npv}.</source>
      <comment>plural</comment>
      <extracomment>Protecting one station costs {cost} and avoids a discounted loss of {benefit}, for a net present value of {npv}.</extracomment>
      <translation>
        <numerusform>Der Schutz einer Station kostet {cost} und vermeidet Schäden mit einem Barwert von {benefit}; der Kapitalwert beträgt {npv}.</numerusform>
        <numerusform>Der Schutz von {spelled} Stationen kostet {cost} und vermeidet Schäden mit einem Barwert von {benefit}; der Kapitalwert beträgt {npv}.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>With the plan, no station assessed is likely to fail {where}.</source>
      <translation>Mit dem Plan fällt {where} voraussichtlich keine bewertete Station aus.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>With the plan, {spelled} stations fail {where}, {instead}.</source>
      <comment>plural</comment>
      <extracomment>With the plan, one station fails {where}, {instead}.</extracomment>
      <translation>
        <numerusform>Mit dem Plan fällt {where} eine Station aus {instead}.</numerusform>
        <numerusform>Mit dem Plan fallen {where} {spelled} Stationen aus {instead}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>instead of {spelled}</source>
      <comment>plural</comment>
      <extracomment>instead of one</extracomment>
      <translation>
        <numerusform>statt einer</numerusform>
        <numerusform>statt {spelled}</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>Without the plan, the limits of voltage and loading add {euros} to the yearly loss.</source>
      <translation>Ohne den Plan erhöhen die Grenzwerte für Spannung und Auslastung den erwarteten Schaden um {euros} je Jahr.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>The measures are chosen by what they save together in the grid (± {error}). The plan is the best that was found, and is not proven best.</source>
      <translation>Die Maßnahmen sind nach ihrem gemeinsamen Nutzen im Netz ausgewählt (± {error}). Der Plan ist der beste gefundene, aber nicht nachweislich optimal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>The benefit is checked with the grid (± {error}); station by station it came to {benefit}. As savings in a grid do not add up, the plan is not proven best.</source>
      <translation>Der Nutzen ist mit dem Netz nachgerechnet (± {error}); stationsweise ergab er {benefit}. Da sich Einsparungen im Netz nicht addieren, ist der Plan nicht nachweislich optimal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>Choosing the measures together in the grid may give a better one.</source>
      <translation>Die gemeinsame Auswahl im Netzverbund kann einen besseren ergeben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>The time limit stopped the search: another plan could be better by at most {gap}.</source>
      <translation>Die Suche wurde nach Ablauf der Rechenzeit beendet: Ein anderer Plan könnte um höchstens {gap} besser sein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>With the forced and excluded measures, no other plan is better.</source>
      <translation>Unter Beachtung der vorgegebenen und ausgeschlossenen Maßnahmen ist kein anderer Plan besser.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>If the damage begins at the {years}-year flood instead, the loss without the plan is {euros} a year, not {counted}, and other measures may pay.</source>
      <translation>Beginnen die Schäden schon beim {years}-jährlichen Ereignis, beträgt der erwartete Schaden ohne Plan {euros} statt {counted} je Jahr, und andere Maßnahmen können wirtschaftlich werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>The plan takes no station to a lower risk class.</source>
      <translation>Durch den Plan gelangt keine Station in eine niedrigere Risikoklasse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>The scenario in which the most stations change their class.</source>
      <translation>Das Szenario, in dem die meisten Stationen ihre Klasse wechseln.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>best plans</source>
      <translation>beste Pläne</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>benefit equals cost</source>
      <translation>Nutzen gleich Kosten</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>your budget</source>
      <translation>Ihr Budget</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>this plan</source>
      <translation>dieser Plan</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/protection.py" />
      <source>checked</source>
      <translation>geprüft</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>No customer has a result.</source>
      <translation>Für keinen Kunden liegt ein Ergebnis vor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>On average, a customer is without power for {saidi} minutes a year, in {saifi} interruptions.</source>
      <translation>Ein Kunde ist im Mittel {saidi} Minuten je Jahr unversorgt, bei {saifi} Unterbrechungen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>{Spelled} stations are over the Zollenkopf limit.</source>
      <comment>plural</comment>
      <extracomment>One station is over the Zollenkopf limit.</extracomment>
      <translation>
        <numerusform>Eine Station überschreitet den Zollenkopf-Grenzwert.</numerusform>
        <numerusform>{Spelled} Stationen überschreiten den Zollenkopf-Grenzwert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>No station assessed is over the Zollenkopf limit.</source>
      <translation>Keine bewertete Station überschreitet den Zollenkopf-Grenzwert.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>{Spelled} stations fail the (N-1) criterion.</source>
      <comment>plural</comment>
      <extracomment>One station fails the (N-1) criterion.</extracomment>
      <translation>
        <numerusform>Eine Station ist nicht (N-1)-sicher.</numerusform>
        <numerusform>{Spelled} Stationen sind nicht (N-1)-sicher.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>Stations that suffer most</source>
      <translation>Am stärksten betroffene Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>Lines that cause most</source>
      <translation>Leitungen mit dem größten Beitrag</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>These are long-run means of single, ordinary faults. Floods and other exceptional events are not in them, as they are not in the regulator's indices.</source>
      <translation>Dies sind langjährige Mittel einzelner, gewöhnlicher Störungen. Überflutungen und andere außergewöhnliche Ereignisse sind nicht enthalten; auch die Regulierungsbehörde rechnet sie als höhere Gewalt heraus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>Each dot is a station. Those above the line lose more than the limit allows.</source>
      <translation>Jeder Punkt ist eine Station. Oberhalb der Linie ist der Grenzwert überschritten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>Share (%)</source>
      <translation>Anteil (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>Stations that fail (N-1)</source>
      <translation>Stationen ohne (N-1)-Sicherheit</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>Hours without power a year</source>
      <translation>Stunden ohne Versorgung je Jahr</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>limit</source>
      <translation>Grenzwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/reliability.py" />
      <source>warning level</source>
      <translation>Warnschwelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/remote_switches.py" />
      <source>No switch was chosen: none within the budget saves enough.</source>
      <translation>Es wurde kein Schalter gewählt: Im Rahmen des Budgets bringt keiner eine ausreichende Einsparung.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/remote_switches.py" />
      <source>Remote control of {spelled} switches costs {cost} and lowers SAIDI by {minutes} minutes a year.</source>
      <comment>plural</comment>
      <extracomment>Remote control of one switch costs {cost} and lowers SAIDI by {minutes} minutes a year.</extracomment>
      <translation>
        <numerusform>Die Fernsteuerung eines Schalters kostet {cost} und senkt den SAIDI um {minutes} Minuten je Jahr.</numerusform>
        <numerusform>Die Fernsteuerung von {spelled} Schaltern kostet {cost} und senkt den SAIDI um {minutes} Minuten je Jahr.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/remote_switches.py" />
      <source>That does not pay: the net present value is {npv}.</source>
      <translation>Das ist nicht wirtschaftlich: Der Kapitalwert beträgt {npv}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/remote_switches.py" />
      <source>That pays, with a net present value of {npv}.</source>
      <translation>Das ist wirtschaftlich: Der Kapitalwert beträgt {npv}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/remote_switches.py" />
      <source>Chosen switches</source>
      <translation>Gewählte Schalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/remote_switches.py" />
      <source>The best of the others, each by itself</source>
      <translation>Die wirksamsten übrigen Schalter, einzeln bewertet</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/repairs.py" />
      <source>The network has {count} sections.</source>
      <comment>plural</comment>
      <extracomment>The network has one section.</extracomment>
      <translation>
        <numerusform>Das Netz hat einen Abschnitt.</numerusform>
        <numerusform>Das Netz hat {count} Abschnitte.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/repairs.py" />
      <source>{count} of the {total} repairs are counted.</source>
      <comment>plural</comment>
      <extracomment>One of the {total} repairs is counted.</extracomment>
      <translation>
        <numerusform>Eine der {total} Reparaturen wird gezählt.</numerusform>
        <numerusform>{count} der {total} Reparaturen werden gezählt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/risk_statistics.py" />
      <source>Risk = {sum}. It is low up to {low}, medium up to {medium}, elevated up to {elevated} and high above that.</source>
      <translation>Risiko = {sum}. Es ist gering bis {low}, mittel bis {medium}, erhöht bis {elevated} und darüber hoch.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/risk_statistics.py" />
      <source>Stations by risk class</source>
      <translation>Stationen nach Risikoklasse</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/risk_statistics.py" />
      <source>Moves between classes</source>
      <translation>Wechsel zwischen den Klassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/risk_statistics.py" />
      <source>The other components</source>
      <translation>Die übrigen Komponenten</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/risk_statistics.py" />
      <source>Each dot is a station; the box holds the middle half, and the bar is the median.</source>
      <translation>Jeder Punkt ist eine Station; die Box umfasst die mittlere Hälfte, der Strich ist der Median.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/risk_statistics.py" />
      <source>How the values spread</source>
      <translation>Verteilung der Werte</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>{Spelled} stations are urgent: they are in the top {top} in at least 95 % of the runs.</source>
      <comment>plural</comment>
      <extracomment>One station is urgent: it is in the top {top} in at least 95 % of the runs.</extracomment>
      <translation>
        <numerusform>Eine Station ist dringend: Sie steht in mindestens 95 % der Durchläufe unter den ersten {top}.</numerusform>
        <numerusform>{Spelled} Stationen sind dringend: Sie stehen in mindestens 95 % der Durchläufe unter den ersten {top}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>{Spelled} stations count as urgent by their rank alone, and are not likely to fail.</source>
      <comment>plural</comment>
      <extracomment>One station counts as urgent by its rank alone, and is not likely to fail.</extracomment>
      <translation>
        <numerusform>Eine Station gilt allein wegen ihres Rangs als dringend und fällt voraussichtlich nicht aus.</numerusform>
        <numerusform>{Spelled} Stationen gelten allein wegen ihres Rangs als dringend und fallen voraussichtlich nicht aus.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>For {spelled} stations, a place in the top {top} depends on the assumptions.</source>
      <comment>plural</comment>
      <extracomment>For one station, a place in the top {top} depends on the assumptions.</extracomment>
      <translation>
        <numerusform>Bei einer Station hängt ein Platz unter den ersten {top} von den Annahmen ab.</numerusform>
        <numerusform>Bei {spelled} Stationen hängt ein Platz unter den ersten {top} von den Annahmen ab.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>No station is urgent under all assumptions.</source>
      <translation>Keine Station ist bei allen Annahmen dringend.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>{Spelled} stations in the top list stay dry or unharmed, and so are not urgent.</source>
      <comment>plural</comment>
      <extracomment>One station in the top list stays dry or unharmed, and so is not urgent.</extracomment>
      <translation>
        <numerusform>Eine Station der Spitzenliste bleibt trocken oder unbeschädigt und ist daher nicht dringend.</numerusform>
        <numerusform>{Spelled} Stationen der Spitzenliste bleiben trocken oder unbeschädigt und sind daher nicht dringend.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>{count} stations are tied at the end of the top list, which has no room for all of them.</source>
      <translation>Am Ende der Spitzenliste liegen {count} Stationen gleichauf, und sie hat nicht für alle Platz.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>{Spelled} stations have no rank, for want of data.</source>
      <comment>plural</comment>
      <extracomment>One station has no rank, for want of data.</extracomment>
      <translation>
        <numerusform>Eine Station hat mangels Daten keinen Rang.</numerusform>
        <numerusform>{Spelled} Stationen haben mangels Daten keinen Rang.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>The top list has room for every station, so choose a shorter one.</source>
      <translation>Die Spitzenliste hat Platz für alle Stationen; wählen Sie daher eine kürzere.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>The assumption that moves the list most is {name}.</source>
      <translation>Den größten Einfluss auf die Liste hat diese Annahme: {name}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>Urgent whatever you assume</source>
      <translation>Dringend bei allen Annahmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>Depends on the weights and other assumptions</source>
      <translation>Hängt von Gewichten und anderen Annahmen ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>What moves the ranking</source>
      <translation>Einflüsse auf die Rangfolge</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>weights of the risk index</source>
      <translation>Gewichte des Risikoindex</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>thresholds</source>
      <translation>Schwellen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>depths</source>
      <translation>Wassertiefen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>velocities</source>
      <translation>Fließgeschwindigkeiten</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>AHP judgements</source>
      <translation>AHP-Paarvergleiche</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>No station.</source>
      <translation>Keine Station.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>In the top list (%)</source>
      <translation>In der Spitzenliste (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>The dot is the assessment's own rank, and the bar holds 90 % of the runs.</source>
      <translation>Der Punkt ist der Rang aus der Bewertung, der Balken umfasst 90 % der Durchläufe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/sensitivity.py" />
      <source>Ranges of the ranks</source>
      <translation>Spannen der Ränge</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study.py" />
      <source>Loss of supply: {scenario}</source>
      <translation>Versorgungsausfall: {scenario}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study.py" />
      <source>Scenario {name}</source>
      <translation>Szenario {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study.py" />
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_changes.py" />
      <source>worse</source>
      <translation>schlechter</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_changes.py" />
      <source>not comparable</source>
      <translation>nicht vergleichbar</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_changes.py" />
      <source>better</source>
      <translation>besser</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_changes.py" />
      <source>gone</source>
      <translation>entfallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_changes.py" />
      <source>unchanged</source>
      <translation>unverändert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>Score limits from the stations' own quantiles</source>
      <translation>Punktegrenzen aus den Quantilen der Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>Connections always go to the nearest station</source>
      <translation>Anschlüsse immer der nächsten Station zuordnen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>A station without connections supplies nobody</source>
      <translation>Eine Station ohne Anschlüsse versorgt niemanden</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>Rarer floods count with the loss of the rarest one studied</source>
      <translation>Für seltenere Ereignisse gilt der Schaden des seltensten untersuchten</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>Repair cost by depth</source>
      <translation>Reparaturkosten nach Wassertiefe</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>all measures</source>
      <translation>alle Maßnahmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/study_inputs.py" />
      <source>The examples that come with GridRisk</source>
      <translation>Die mitgelieferten Beispiele</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/supply.py" />
      <source>{Spelled} rows have found no station, and are not counted.</source>
      <comment>plural</comment>
      <extracomment>One row has found no station, and is not counted.</extracomment>
      <translation>
        <numerusform>Eine Zeile ließ sich keiner Station zuordnen und bleibt unberücksichtigt.</numerusform>
        <numerusform>{Spelled} Zeilen ließen sich keiner Station zuordnen und bleiben unberücksichtigt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/supply.py" />
      <source>The stations supply these in all: {totals}.</source>
      <translation>Die Stationen versorgen insgesamt: {totals}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/supply.py" />
      <source>Every row has found its station.</source>
      <translation>Jede Zeile ist einer Station zugeordnet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Flood risk of the stations</source>
      <translation>Überflutungsrisiko der Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Water at the stations</source>
      <translation>Wasser an den Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Health of the stations</source>
      <translation>Zustand der Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Criticality of the stations</source>
      <translation>Kritikalität der Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Whom the stations supply</source>
      <translation>Versorgungsaufgabe der Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>What floods cost in a year</source>
      <translation>Erwarteter Überflutungsschaden je Jahr</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>How sure the ranking of the stations is</source>
      <translation>Belastbarkeit der Rangfolge</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Whether like values lie together</source>
      <translation>Räumliche Häufung ähnlicher Werte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Where high and low values gather</source>
      <translation>Cluster hoher und niedriger Werte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>The risk against the real outages</source>
      <translation>Risiko und tatsächliche Ausfälle im Vergleich</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Loss of supply when stations fail</source>
      <translation>Versorgungsausfall bei Ausfall von Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Reliability of the supply</source>
      <translation>Zuverlässigkeit der Versorgung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Switches that are worth remote control</source>
      <translation>Schalter, deren Fernsteuerung sich lohnt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Grid variants compared</source>
      <translation>Netzvarianten im Vergleich</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Voltages and loadings at peak load</source>
      <translation>Spannungen und Auslastungen bei Höchstlast</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>The imported grid</source>
      <translation>Das importierte Netz</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Expected faults of the assets</source>
      <translation>Erwartete Störungen der Betriebsmittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Failure rates from the fault log</source>
      <translation>Ausfallraten aus der eigenen Störungsstatistik</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Loss of supply in one event</source>
      <translation>Versorgungsausfall bei einem Einzelereignis</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Loss of supply in storms</source>
      <translation>Versorgungsausfall bei Sturm</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Loss of supply in earthquakes</source>
      <translation>Versorgungsausfall bei Erdbeben</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>The network's sections and their repairs</source>
      <translation>Netzabschnitte und ihre Reparaturen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>What the network's failures go with</source>
      <translation>Einflussgrößen der Schäden im Netz</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Sections that are likely to fail</source>
      <translation>Schadensgefährdete Abschnitte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Corrosion of the pipes</source>
      <translation>Korrosion der Rohre</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/titles.py" />
      <source>Layer {layer}</source>
      <translation>Layer {layer}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>The stations that failed had a significantly higher risk than the others.</source>
      <translation>Die ausgefallenen Stationen hatten ein signifikant höheres Risiko als die übrigen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>The stations that failed had a lower risk than the others: check the model.</source>
      <translation>Die ausgefallenen Stationen hatten ein geringeres Risiko als die übrigen: Prüfen Sie das Modell.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>These outages do not show that a higher risk goes with failing.</source>
      <translation>Diese Ausfälle belegen nicht, dass ein höheres Risiko mit Ausfällen einhergeht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>In {share} % of the pairs of a failed and a surviving station, the failed one ranks higher ({failed} failed, {survived} survived; p: {p}).</source>
      <translation>In {share} % der Paare aus einer ausgefallenen und einer nicht ausgefallenen Station steht die ausgefallene höher ({failed} ausgefallen, {survived} nicht; p: {p}).</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>The two groups</source>
      <translation>Die beiden Gruppen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Tests</source>
      <translation>Tests</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Confusion table</source>
      <translation>Vierfeldertafel</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Mean</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Standard deviation</source>
      <translation>Standardabweichung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Median</source>
      <translation>Median</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>ROC curve, AUC = {auc}</source>
      <translation>ROC-Kurve, AUC = {auc}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Risk by outcome</source>
      <translation>Risiko mit und ohne Ausfall</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Right: what each possible limit would have caught. The diagonal is guessing, and the dot is the limit of {limit}.</source>
      <translation>Rechts: Trefferquote und Fehlalarmquote für jeden möglichen Trennwert. Die Diagonale entspricht dem Zufall, der Punkt dem Trennwert {limit}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Mann-Whitney U, one-sided</source>
      <translation>Mann-Whitney-U, einseitig</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>95 % interval of the AUC</source>
      <translation>95-%-Intervall der AUC</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Student's t, two-sided</source>
      <translation>Student-t, zweiseitig</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Welch's t, two-sided</source>
      <translation>Welch-t, zweiseitig</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Shapiro-Wilk, failed</source>
      <translation>Shapiro-Wilk, ausgefallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Shapiro-Wilk, survived</source>
      <translation>Shapiro-Wilk, nicht ausgefallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Levene, about the median</source>
      <translation>Levene, um den Median</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Test</source>
      <translation>Test</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>The risks are not normally distributed, so rely on U rather than t.</source>
      <translation>Die Risiken sind nicht normalverteilt; verlassen Sie sich eher auf U als auf t.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>The groups differ in spread, so Welch's t fits better than Student's.</source>
      <translation>Die Gruppen streuen verschieden stark; Welch-t passt daher besser als Student-t.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>All tests take the stations to be independent. Neighbours share their water, so the p-values are somewhat too small, and one event cannot prove a model.</source>
      <translation>Alle Tests nehmen die Stationen als unabhängig an. Nachbarn stehen im selben Wasser, die p-Werte sind daher etwas zu klein, und ein einzelnes Ereignis beweist kein Modell.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Risk above {limit}</source>
      <translation>Risiko über {limit}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Risk up to {limit}</source>
      <translation>Risiko bis {limit}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>This limit catches {caught} % of the failures, and raises a false alarm for {alarms} % of the surviving stations.</source>
      <translation>Dieser Trennwert erfasst {caught} % der Ausfälle und gibt bei {alarms} % der nicht ausgefallenen Stationen Fehlalarm.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Share of survivors above the limit</source>
      <translation>Anteil Nichtausfälle über dem Trennwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/validation.py" />
      <source>Share of failures above the limit</source>
      <translation>Anteil Ausfälle über dem Trennwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/variants.py" />
      <source>Today's back-feeding breaks a limit after some faults. What a variant gains by mending that counts only with “Switch only within the limits”.</source>
      <translation>Heute verletzt die Wiederversorgung nach manchen Störungen einen Grenzwert. Was eine Variante durch deren Behebung gewinnt, zählt nur mit „Nur innerhalb der Grenzwerte schalten“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/variants.py" />
      <source>No variant could be valued.</source>
      <translation>Keine Variante konnte bewertet werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/variants.py" />
      <source>No variant pays. {name} comes nearest, with a net present value of {npv}.</source>
      <translation>Keine Variante ist wirtschaftlich. Am besten schneidet {name} ab, mit einem Kapitalwert von {npv}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/variants.py" />
      <source>{name} pays best, with a net present value of {npv}.</source>
      <translation>Am wirtschaftlichsten ist {name} mit einem Kapitalwert von {npv}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/variants.py" />
      <source>{Spelled} stations get worse with it.</source>
      <comment>plural</comment>
      <extracomment>One station gets worse with it.</extracomment>
      <translation>
        <numerusform>Bei einer Station verschlechtert sich damit die Zuverlässigkeit.</numerusform>
        <numerusform>Bei {spelled} Stationen verschlechtert sich damit die Zuverlässigkeit.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../processing_provider/outputs/reports/variants.py" />
      <source>{Spelled} variants could not be valued.</source>
      <comment>plural</comment>
      <extracomment>One variant could not be valued.</extracomment>
      <translation>
        <numerusform>Eine Variante ließ sich nicht bewerten.</numerusform>
        <numerusform>{Spelled} Varianten ließen sich nicht bewerten.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/voltage_profiles.py" />
      <source>Of {total} feeders, the {shown} most critical are shown.</source>
      <translation>Von {total} Abgängen sind die {shown} kritischsten dargestellt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/voltage_profiles.py" />
      <source>The voltage along each feeder. Dots are stations, and a dashed line is a limit, where one is near.</source>
      <translation>Die Spannung entlang jedes Abgangs. Punkte sind Stationen; eine gestrichelte Linie zeigt einen Grenzwert, sofern er in der Nähe liegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/voltage_profiles.py" />
      <source>Voltage profiles</source>
      <translation>Spannungsprofile</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/reports/voltage_profiles.py" />
      <source>Distance from the source (km)</source>
      <translation>Entfernung von der Einspeisung (km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/sample_files.py" />
      <source>The folder {folder} already holds a file {file} that is not from a sample. Choose an empty folder.</source>
      <translation>Der Ordner {folder} enthält schon eine Datei {file}, die nicht aus den Beispieldaten stammt. Wählen Sie einen leeren Ordner.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/sample_files.py" />
      <source>A synthetic town made by GridRisk from seed {seed}. Nothing in it is real. Depths and heights are in metres, velocities in metres per second. The fault log covers {years} years.</source>
      <translation>Synthetischer Beispielort, von GridRisk mit dem Startwert {seed} erzeugt. Alle Daten sind erfunden. Wassertiefen und Höhen sind in Metern angegeben, Fließgeschwindigkeiten in Metern pro Sekunde. Die Störungsaufzeichnungen umfassen {years} Jahre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/failure_data.py" />
      <source>no asset found</source>
      <translation>kein Betriebsmittel gefunden</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/failure_data.py" />
      <source>not counted by rule</source>
      <translation>laut Regel nicht gezählt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/failure_data.py" />
      <source>same incident</source>
      <translation>dieselbe Störung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>wet, below 0.5</source>
      <translation>im Wasser, unter 0,5</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>0.5 to 0.9: likely to fail</source>
      <translation>0,5 bis 0,9: Ausfall wahrscheinlich</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>above 0.9</source>
      <translation>über 0,9</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>Risk class</source>
      <translation>Risikoklasse</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>Depth (m)</source>
      <translation>Wassertiefe (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>Velocity (m/s)</source>
      <translation>Fließgeschwindigkeit (m/s)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>Fails at (m)</source>
      <translation>Ausfall ab (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>Depth class from (m)</source>
      <translation>Tiefenklasse ab (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>Depth class to (m)</source>
      <translation>Tiefenklasse bis (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>Threshold reached after (h)</source>
      <translation>Schwelle erreicht nach (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flood.py" />
      <source>Time above the threshold (h)</source>
      <translation>Dauer über der Schwelle (h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/floods_on_paper.py" />
      <source>Station fails</source>
      <translation>Station fällt aus</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/floods_on_paper.py" />
      <source>Station may fail</source>
      <translation>Ausfall möglich</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/floods_on_paper.py" />
      <source>Outcome unknown</source>
      <translation>Befund unbekannt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/floods_on_paper.py" />
      <source>Dry station</source>
      <translation>Station trocken</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/floods_on_paper.py" />
      <source>Water {depth}</source>
      <translation>Wasser {depth}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>below {limit} pu</source>
      <translation>unter {limit} p.u.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>{low} to {high} pu</source>
      <translation>{low} bis {high} p.u.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>above {limit} pu</source>
      <translation>über {limit} p.u.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>not calculated</source>
      <translation>nicht berechnet</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>loaded up to {limit} %</source>
      <translation>bis {limit} % ausgelastet</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>loaded {low} to {high} %</source>
      <translation>zu {low} bis {high} % ausgelastet</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>loaded above {limit} %</source>
      <translation>über {limit} % ausgelastet</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>no solution</source>
      <translation>keine Lösung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>overloaded</source>
      <translation>überlastet</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>voltage too low</source>
      <translation>Spannung zu niedrig</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>voltage too high</source>
      <translation>Spannung zu hoch</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>not checked</source>
      <translation>nicht geprüft</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>without power</source>
      <translation>spannungslos</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/flow.py" />
      <source>within the limits</source>
      <translation>innerhalb der Grenzwerte</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/geopackage.py" />
      <source>The styles could not be stored in the GeoPackage: {reason}</source>
      <translation>Die Stile konnten nicht im GeoPackage gespeichert werden: {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>back-feeding breaks a limit</source>
      <translation>Wiederversorgung verletzt einen Grenzwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>held back by a limit</source>
      <translation>durch einen Engpass verhindert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>no back-feeding</source>
      <translation>keine Wiederversorgung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>first pick</source>
      <translation>erste Wahl</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>later pick</source>
      <translation>spätere Wahl</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>not chosen</source>
      <translation>nicht gewählt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>failed</source>
      <translation>ausgefallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>intact, but cut off</source>
      <translation>intakt, aber unversorgt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>back after switching</source>
      <translation>durch Umschaltung wiederversorgt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>not interrupted</source>
      <translation>nicht unterbrochen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>State after the failure</source>
      <translation>Zustand nach dem Ausfall</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>line dead</source>
      <translation>Leitung spannungslos</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>line partly dead</source>
      <translation>Leitung teilweise spannungslos</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>line back after switching</source>
      <translation>Leitung wieder zugeschaltet</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>line live</source>
      <translation>Leitung unter Spannung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>trips</source>
      <translation>löst aus</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>open</source>
      <translation>öffnen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>close</source>
      <translation>schließen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>within the limit</source>
      <translation>unter dem Grenzwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>near the limit</source>
      <translation>nahe am Grenzwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>reinforce</source>
      <translation>verstärken</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>passes</source>
      <translation>erfüllt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>only one route</source>
      <translation>keine Reserveverbindung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>a switch is lacking</source>
      <translation>ein Schalter fehlt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>switching is too slow</source>
      <translation>Umschaltung dauert zu lange</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid.py" />
      <source>better by 10 min and more</source>
      <translation>um mindestens 10 min besser</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid_import.py" />
      <source>in service</source>
      <translation>in Betrieb</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid_import.py" />
      <source>out of service</source>
      <translation>außer Betrieb</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid_import.py" />
      <source>normally open</source>
      <translation>normal offen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid_import.py" />
      <source>normally closed</source>
      <translation>normal geschlossen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid_import.py" />
      <source>breaker</source>
      <translation>Leistungsschalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid_import.py" />
      <source>fuse</source>
      <translation>Sicherung</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/grid_import.py" />
      <source>disconnector</source>
      <translation>Trennschalter</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/planning.py" />
      <source>Risk class before: {scenario}</source>
      <translation>Risikoklasse vorher: {scenario}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/planning.py" />
      <source>urgent whatever you assume</source>
      <translation>dringend bei allen Annahmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/planning.py" />
      <source>depends on the weights and other assumptions</source>
      <translation>hängt von Gewichten und anderen Annahmen ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/planning.py" />
      <source>not urgent</source>
      <translation>nicht dringend</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>failed, not foreseen</source>
      <translation>ausgefallen, nicht vorhergesagt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>failed, as foreseen</source>
      <translation>ausgefallen, wie vorhergesagt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>survived despite a high risk</source>
      <translation>trotz hohem Risiko nicht ausgefallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>survived, as foreseen</source>
      <translation>nicht ausgefallen, wie vorhergesagt</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>high among high</source>
      <translation>hoch in hohem Umfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>low among low</source>
      <translation>niedrig in niedrigem Umfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>high among low</source>
      <translation>hoch in niedrigem Umfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>low among high</source>
      <translation>niedrig in hohem Umfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>not significant</source>
      <translation>nicht signifikant</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>hot spot</source>
      <translation>Hotspot</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>cold spot</source>
      <translation>Coldspot</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>like its neighbours</source>
      <translation>den Nachbarn ähnlich</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>unlike its neighbours</source>
      <translation>den Nachbarn unähnlich</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>persistent</source>
      <translation>bleibend</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>vanishing</source>
      <translation>verschwindend</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/styles/statistics.py" />
      <source>never in a cluster</source>
      <translation>nie in einem Cluster</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/water_layers.py" />
      <source>Depth: {scenario}</source>
      <translation>Wassertiefe: {scenario}</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/writer.py" />
      <source>{label} is a table without geometry, which a shapefile cannot hold. Choose a .gpkg or .csv file.</source>
      <translation>{label} ist eine Tabelle ohne Geometrie, die ein Shapefile nicht aufnehmen kann. Wählen Sie eine .gpkg- oder .csv-Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/writer.py" />
      <source>The field {field} of {layer} cannot be the key of the table {table}, since its values repeat or are empty: {values}. Give the table another key, or none.</source>
      <translation>Das Attribut {field} von {layer} kann nicht der Schlüssel der Tabelle {table} sein, weil seine Werte mehrfach vorkommen oder leer sind: {values}. Geben Sie der Tabelle einen anderen Schlüssel oder keinen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/writer.py" />
      <source>A shapefile cuts these names to ten letters: {fields}.</source>
      <translation>Ein Shapefile kürzt diese Namen auf zehn Zeichen: {fields}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/writer.py" />
      <source>The values of “fid” cannot be a GeoPackage's key; they are kept in {field}.</source>
      <translation>Die Werte von „fid“ eignen sich nicht als Schlüssel eines GeoPackages; sie bleiben in {field} erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs/writer.py" />
      <source>The output needs that name itself, so the field {field} is kept as {new}.</source>
      <translation>Die Ausgabe braucht diesen Namen selbst; das Attribut {field} bleibt daher als {new} erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/packages/install.py" />
      <source>Check the free disk space and your rights to the profile.</source>
      <translation>Prüfen Sie den freien Speicherplatz und Ihre Schreibrechte im Profilordner.</translation>
    </message>
    <message>
      <location filename="../processing_provider/packages/install.py" />
      <source>The packages could not be downloaded. Check the internet connection and the proxy under Settings &gt; Options &gt; Network, or install from a folder of wheel files.</source>
      <translation>Die Pakete ließen sich nicht herunterladen. Prüfen Sie die Internetverbindung und den Proxy unter Einstellungen &gt; Optionen &gt; Netzwerk oder installieren Sie aus einem Ordner mit Wheel-Dateien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/packages/install.py" />
      <source>pip failed; its last lines follow. If no versions fit this QGIS, choose only scikit-fuzzy under the advanced parameters, which is enough for the flood assessment.</source>
      <translation>pip ist fehlgeschlagen; es folgen seine letzten Zeilen. Passen keine Versionen zu diesem QGIS, wählen Sie in den fortgeschrittenen Parametern nur scikit-fuzzy; das genügt für die Überflutungsbewertung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/packages/install.py" />
      <source>The Python of QGIS has no pip. Install the package python3-pip, on Windows with the OSGeo4W Setup, and try again.</source>
      <translation>Dem Python von QGIS fehlt pip. Installieren Sie das Paket python3-pip, unter Windows mit dem OSGeo4W-Setup, und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../processing_provider/packages/install.py" />
      <source>The downloaded packages do not work with this QGIS.</source>
      <translation>Die heruntergeladenen Pakete funktionieren mit diesem QGIS nicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/packages/install.py" />
      <source>Nothing was installed.</source>
      <translation>Es wurde nichts installiert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/packages/interpreter.py" />
      <source>The Python program of QGIS was not found, so nothing was installed. Install the packages with the package manager of your QGIS. Tried: {paths}</source>
      <translation>Das Python-Programm von QGIS wurde nicht gefunden; es wurde nichts installiert. Installieren Sie die Pakete mit der Paketverwaltung Ihres QGIS. Versucht: {paths}</translation>
    </message>
    <message>
      <location filename="../ui/desktop.py" />
      <source>The packages are installed.</source>
      <translation>Die Pakete sind installiert.</translation>
    </message>
    <message>
      <location filename="../ui/desktop.py" />
      <source>Installing the packages; this takes a minute or two…</source>
      <translation>Die Pakete werden installiert; das dauert ein bis zwei Minuten…</translation>
    </message>
    <message>
      <location filename="../ui/desktop.py" />
      <source>Download and install</source>
      <translation>Herunterladen und installieren</translation>
    </message>
    <message>
      <location filename="../ui/desktop.py" />
      <source>The help cannot be written to the temporary folder: {error}</source>
      <translation>Die Hilfe lässt sich nicht in den temporären Ordner schreiben: {error}</translation>
    </message>
    <message>
      <location filename="../ui/desktop.py" />
      <source>Switch on the plugin “Processing” under Plugins &gt; Manage and Install Plugins.</source>
      <translation>Aktivieren Sie die Erweiterung „Processing“ unter Erweiterungen &gt; Erweiterungen verwalten und installieren.</translation>
    </message>
    <message>
      <location filename="../ui/dialogs/prefill.py" />
      <source>Choose a layer</source>
      <translation>Bitte Layer wählen</translation>
    </message>
    <message>
      <location filename="../ui/editor/criteria_page.py" />
      <source>Take the limits from its quantiles</source>
      <translation>Grenzen aus den Quantilen übernehmen</translation>
    </message>
    <message>
      <location filename="../ui/editor/criteria_page.py" />
      <source>Each criterion scores 1, 2 or 3; a value of 0 always scores 1. After adding a criterion, compare it with the others on the page “Weights”.</source>
      <translation>Jedes Kriterium erhält 1, 2 oder 3 Punkte; der Wert 0 erhält immer 1. Vergleichen Sie ein neues Kriterium auf der Seite „Gewichte“ mit den übrigen.</translation>
    </message>
    <message>
      <location filename="../ui/editor/criteria_page.py" />
      <source>Station layer</source>
      <translation>Stationslayer</translation>
    </message>
    <message>
      <location filename="../ui/editor/criteria_page.py" />
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../ui/editor/criteria_page.py" />
      <source>Load the station layer into QGIS first.</source>
      <translation>Laden Sie zuerst den Stationslayer in QGIS.</translation>
    </message>
    <message>
      <location filename="../ui/editor/criteria_page.py" />
      <source>Unchanged, as {layer} has no field for them or its values do not vary: {criteria}.</source>
      <translation>Unverändert, weil {layer} kein Attribut dafür hat oder die Werte alle gleich sind: {criteria}.</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Own curve</source>
      <translation>Eigene Kurve</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Smooth curve with velocity</source>
      <translation>Stetige Kurve mit Fließgeschwindigkeit</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Step at the threshold</source>
      <translation>Sprung an der Schwelle</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Table of points</source>
      <translation>Wertetabelle</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Depth (m), for a station with the default threshold</source>
      <translation>Wassertiefe (m) bei Standardschwelle</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Thresholds by station type</source>
      <translation>Schwellen nach Bauart</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>For all others (m)</source>
      <translation>Für alle übrigen (m)</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Impact at which the exposure is 0.5 (a)</source>
      <translation>Einwirkung bei Exposition 0,5 (a)</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Steepness (b)</source>
      <translation>Steilheit (b)</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Power of the depth (alpha)</source>
      <translation>Exponent der Tiefe (alpha)</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Weight of the velocity (beta)</source>
      <translation>Gewicht der Fließgeschwindigkeit (beta)</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Depth</source>
      <translation>Tiefe</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Other spellings</source>
      <translation>Weitere Schreibweisen</translation>
    </message>
    <message>
      <location filename="../ui/editor/exposure_page.py" />
      <source>Separated by semicolons.</source>
      <translation>Durch Semikolons getrennt.</translation>
    </message>
    <message>
      <location filename="../ui/editor/general_page.py" />
      <source>Name, as reports show it</source>
      <translation>Name in den Berichten</translation>
    </message>
    <message>
      <location filename="../ui/editor/general_page.py" />
      <source>Description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <location filename="../ui/editor/general_page.py" />
      <source>kWh a year per resident</source>
      <translation>kWh je Einwohner und Jahr</translation>
    </message>
    <message>
      <location filename="../ui/editor/general_page.py" />
      <source>Words for a household</source>
      <translation>Bezeichnungen für Haushalte</translation>
    </message>
    <message>
      <location filename="../ui/editor/general_page.py" />
      <source>Words for a business</source>
      <translation>Bezeichnungen für Gewerbe</translation>
    </message>
    <message>
      <location filename="../ui/editor/general_page.py" />
      <source>Field names to look for, separated by semicolons</source>
      <translation>Gesuchte Attributnamen, durch Semikolons getrennt</translation>
    </message>
    <message>
      <location filename="../ui/editor/index_page.py" />
      <source>Weights, which add up to 1</source>
      <translation>Gewichte (Summe 1)</translation>
    </message>
    <message>
      <location filename="../ui/editor/index_page.py" />
      <source>Class limits</source>
      <translation>Klassengrenzen</translation>
    </message>
    <message>
      <location filename="../ui/editor/index_page.py" />
      <source>“{name}” up to</source>
      <translation>„{name}“ bis</translation>
    </message>
    <message>
      <location filename="../ui/editor/index_page.py" />
      <source>What that means</source>
      <translation>Beispiele zur Einordnung</translation>
    </message>
    <message>
      <location filename="../ui/editor/index_page.py" />
      <source>Dry, frail and critical</source>
      <translation>Trocken, anfällig und kritisch</translation>
    </message>
    <message>
      <location filename="../ui/editor/index_page.py" />
      <source>At its threshold, otherwise average</source>
      <translation>Wasser an der Schwelle, sonst mittel</translation>
    </message>
    <message>
      <location filename="../ui/editor/index_page.py" />
      <source>Under water, sound and unimportant</source>
      <translation>Unter Wasser, robust und unwichtig</translation>
    </message>
    <message>
      <location filename="../ui/editor/index_page.py" />
      <source>Under water, frail and critical</source>
      <translation>Unter Wasser, anfällig und kritisch</translation>
    </message>
    <message>
      <location filename="../ui/editor/rule_builder.py" />
      <source>Remove this condition</source>
      <translation>Diese Bedingung entfernen</translation>
    </message>
    <message>
      <location filename="../ui/editor/rule_builder.py" />
      <source>Add a condition</source>
      <translation>Bedingung hinzufügen</translation>
    </message>
    <message>
      <location filename="../ui/editor/rule_builder.py" />
      <source>This rule is too nested for drop-downs; edit it as text.</source>
      <translation>Diese Regel ist für Auswahllisten zu verschachtelt; bearbeiten Sie sie als Text.</translation>
    </message>
    <message>
      <location filename="../ui/editor/rule_builder.py" />
      <source>Then the health index is</source>
      <translation>Dann ist der Zustandsindex</translation>
    </message>
    <message>
      <location filename="../ui/editor/rule_builder.py" />
      <source>If</source>
      <translation>Wenn</translation>
    </message>
    <message>
      <location filename="../ui/editor/rule_builder.py" />
      <source>is</source>
      <translation>ist</translation>
    </message>
    <message>
      <location filename="../ui/editor/rule_builder.py" />
      <source>is not</source>
      <translation>ist nicht</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>Add</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>Rules</source>
      <translation>Regeln</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>The chosen rule</source>
      <translation>Gewählte Regel</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>As text</source>
      <translation>Als Text</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>Gaps and contradictions</source>
      <translation>Lücken und Widersprüche</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>Rules {first} and {second} contradict each other, as for: {case}</source>
      <translation>Die Regeln {first} und {second} widersprechen sich, z. B. bei: {case}</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>No rule covers: {case}</source>
      <translation>Keine Regel für: {case}</translation>
    </message>
    <message numerus="yes">
      <location filename="../ui/editor/rules_page.py" />
      <source>And {spelled} more.</source>
      <comment>plural</comment>
      <extracomment>And one more.</extracomment>
      <translation>
        <numerusform>Dazu kommt ein weiterer Befund.</numerusform>
        <numerusform>Dazu kommen {spelled} weitere Befunde.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>Every case that was tried has a rule, and no two rules contradict.</source>
      <translation>Jeder geprüfte Fall ist durch eine Regel abgedeckt, und die Regeln widersprechen sich nicht.</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>There are too many cases to try all; {count} were drawn.</source>
      <translation>Es gibt zu viele Fälle, um alle zu prüfen; geprüft wurde eine Stichprobe von {count}.</translation>
    </message>
    <message>
      <location filename="../ui/editor/rules_page.py" />
      <source>No rule uses {variable}.</source>
      <translation>Keine Regel verwendet {variable}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../ui/editor/table_editor.py" />
      <source>{Spelled} rules use this, and are removed with it. Go on?</source>
      <comment>plural</comment>
      <extracomment>One rule uses this, and is removed with it. Go on?</extracomment>
      <translation>
        <numerusform>Eine Regel verwendet diesen Eintrag und wird ebenfalls entfernt. Fortfahren?</numerusform>
        <numerusform>{Spelled} Regeln verwenden diesen Eintrag und werden ebenfalls entfernt. Fortfahren?</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../ui/editor/tryout_page.py" />
      <source>A station</source>
      <translation>Beispielstation</translation>
    </message>
    <message>
      <location filename="../ui/editor/tryout_page.py" />
      <source>The rules that fire, and how strongly</source>
      <translation>Greifende Regeln und ihr Erfüllungsgrad</translation>
    </message>
    <message>
      <location filename="../ui/editor/tryout_page.py" />
      <source>No rule fires, so this station would not be assessed.</source>
      <translation>Keine Regel greift; diese Station bliebe unbewertet.</translation>
    </message>
    <message>
      <location filename="../ui/editor/tryout_page.py" />
      <source>Health index: {value}</source>
      <translation>Zustandsindex: {value}</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>The layer's fields that hold it, separated by semicolons. Its own name counts too.</source>
      <translation>Die Attribute des Layers, die den Wert enthalten, durch Semikolons getrennt. Der eigene Name zählt auch.</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Field names</source>
      <translation>Attributnamen</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Drag the corners, or type them into the table</source>
      <translation>Eckpunkte ziehen oder in die Tabelle eintragen</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Variables</source>
      <translation>Variablen</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Terms of</source>
      <translation>Stufen von</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>To</source>
      <translation>Bis</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>health index (the result)</source>
      <translation>Zustandsindex (das Ergebnis)</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Rises from</source>
      <translation>Steigt ab</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Full from</source>
      <translation>Voll ab</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Full to</source>
      <translation>Voll bis</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Falls to</source>
      <translation>Fällt bis</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>Stands for</source>
      <translation>Zahlenwert</translation>
    </message>
    <message>
      <location filename="../ui/editor/variables_page.py" />
      <source>The number that this label is read as.</source>
      <translation>Die Zahl, als die diese Bezeichnung gelesen wird.</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Aus Tabellenkalkulation einfügen</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>Import CSV…</source>
      <translation>CSV importieren…</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>How much more does the row matter than the column? 1 equally, 3 somewhat, 5 much, 7 very much, 9 extremely; 1/3 and so on if it matters less.</source>
      <translation>Wie viel wichtiger ist die Zeile als die Spalte? 1 gleich, 3 etwas, 5 deutlich, 7 sehr, 9 extrem; 1/3 und so weiter, wenn sie weniger wichtig ist.</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>Tables as text (*.csv *.txt *.tsv)</source>
      <translation>Tabellen als Text (*.csv *.txt *.tsv)</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>Import judgements</source>
      <translation>Paarvergleiche importieren</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>This expert</source>
      <translation>Diese Person</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>All together</source>
      <translation>Alle zusammen</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>All experts together: {ratio}</source>
      <translation>Alle Fachleute zusammen: {ratio}</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>Least consistent: {row} against {column}, rated {value}. The other judgements suggest {suggested}.</source>
      <translation>Am stärksten weicht der Vergleich von {row} mit {column} ab ({value}). Aus den übrigen Vergleichen ergäbe sich {suggested}.</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>Use {value}</source>
      <translation>{value} übernehmen</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>Consistency ratio {ratio}: too high, it should be at most 0.1.</source>
      <translation>Konsistenzverhältnis {ratio}: zu hoch, es sollte höchstens 0,1 sein.</translation>
    </message>
    <message>
      <location filename="../ui/editor/weights_page.py" />
      <source>Consistency ratio {ratio}: acceptable.</source>
      <translation>Konsistenzverhältnis {ratio}: annehmbar.</translation>
    </message>
    <message>
      <location filename="../ui/editor/widgets.py" />
      <source>{value} is not a number.</source>
      <translation>{value} ist keine Zahl.</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Health variables</source>
      <translation>Zustandsvariablen</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Try out</source>
      <translation>Ausprobieren</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Criteria</source>
      <translation>Kriterien</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Weights</source>
      <translation>Gewichte</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>General</source>
      <translation>Allgemein</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Assess with this model…</source>
      <translation>Mit diesem Modell bewerten…</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Open a model</source>
      <translation>Modell öffnen</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Save the model</source>
      <translation>Modell speichern</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>{name}, with unsaved changes</source>
      <translation>{name}, mit ungespeicherten Änderungen</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Open…</source>
      <translation>Öffnen…</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Save as…</source>
      <translation>Speichern unter…</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Redo</source>
      <translation>Wiederholen</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Reset to the default</source>
      <translation>Auf Standard zurücksetzen</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>GridRisk model editor</source>
      <translation>GridRisk-Modelleditor</translation>
    </message>
    <message>
      <location filename="../ui/editor/window.py" />
      <source>Save the changes to the model {name}?</source>
      <translation>Änderungen am Modell {name} speichern?</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Flood study…</source>
      <translation>Überflutungsstudie…</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Try with sample data</source>
      <translation>Mit Beispieldaten ausprobieren</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Assess flood risk…</source>
      <translation>Überflutungsrisiko bewerten…</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Model editor…</source>
      <translation>Modelleditor…</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Install missing packages…</source>
      <translation>Fehlende Pakete installieren…</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>GridRisk: flood study</source>
      <translation>GridRisk: Überflutungsstudie</translation>
    </message>
    <message>
      <location filename="../ui/sample_tour.py" />
      <source>Making the sample town…</source>
      <translation>Der Beispielort wird erzeugt…</translation>
    </message>
    <message>
      <location filename="../ui/sample_tour.py" />
      <source>The sample town is synthetic. Change the scenario, or pick a station.</source>
      <translation>Der Beispielort ist synthetisch. Wechseln Sie das Szenario oder wählen Sie eine Station.</translation>
    </message>
    <message>
      <location filename="../ui/study/budget_slider.py" />
      <source>The most loss that each budget can avoid. The dot is the plan that was chosen.</source>
      <translation>Höchster erreichbarer Nutzen je Budget. Der Punkt ist der gewählte Plan.</translation>
    </message>
    <message>
      <location filename="../ui/study/class_choices.py" />
      <source>Choose or type a range</source>
      <translation>Bereich wählen oder eingeben</translation>
    </message>
    <message>
      <location filename="../ui/study/class_choices.py" />
      <source>A range for each class</source>
      <translation>Eigener Tiefenbereich je Klasse</translation>
    </message>
    <message>
      <location filename="../ui/study/class_choices.py" />
      <source>German river flood maps (hwrm)</source>
      <translation>Hochwassergefahrenkarten (hwrm)</translation>
    </message>
    <message>
      <location filename="../ui/study/class_choices.py" />
      <source>As in {scenario}</source>
      <translation>Wie in {scenario}</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Add a scenario</source>
      <translation>Szenario hinzufügen</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Find the file…</source>
      <translation>Datei suchen…</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Without a return period for each, the most frequent flood must come first.</source>
      <translation>Solange nicht jedes Szenario eine Jährlichkeit hat, muss das häufigste Ereignis oben stehen.</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>The grid counts once it has lines and sources.</source>
      <translation>Das Netz wird berücksichtigt, sobald Leitungen und Einspeisungen gewählt sind.</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Customers and facilities</source>
      <translation>Kunden und Einrichtungen</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Costs and measures</source>
      <translation>Kosten und Maßnahmen</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Model and assumptions</source>
      <translation>Modell und Annahmen</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Title and logo</source>
      <translation>Titel und Logo</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Flood scenarios</source>
      <translation>Überflutungsszenarien</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Optional</source>
      <translation>Optional</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Reading the inputs…</source>
      <translation>Eingaben werden gelesen…</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Missing files: {files}</source>
      <translation>Fehlende Dateien: {files}</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>From files…</source>
      <translation>Aus Dateien…</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>From a folder of tiles…</source>
      <translation>Aus einem Ordner mit Kacheln…</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Choose the flood maps</source>
      <translation>Gefahrenkarten wählen</translation>
    </message>
    <message>
      <location filename="../ui/study/data_page.py" />
      <source>Where is {file}?</source>
      <translation>Wo liegt {file}?</translation>
    </message>
    <message numerus="yes">
      <location filename="../ui/study/data_parts.py" />
      <source>{count} warnings</source>
      <comment>plural</comment>
      <extracomment>One warning</extracomment>
      <translation>
        <numerusform>Eine Warnung</numerusform>
        <numerusform>{count} Warnungen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>Data</source>
      <translation>Daten</translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>New study</source>
      <translation>Neue Studie</translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>Open a study…</source>
      <translation>Studie öffnen…</translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>Save the study</source>
      <translation>Studie speichern</translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>Save the study as…</source>
      <translation>Studie speichern unter…</translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>Pick a station on the map</source>
      <translation>Station in der Karte wählen</translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>Open a study</source>
      <translation>Studie öffnen</translation>
    </message>
    <message>
      <location filename="../ui/study/dock.py" />
      <source>The study has changes that are not saved. Save them?</source>
      <translation>Die Studie enthält ungespeicherte Änderungen. Sollen sie gespeichert werden?</translation>
    </message>
    <message>
      <location filename="../ui/study/document_jobs.py" />
      <source>Writing {file}…</source>
      <translation>{file} wird erstellt…</translation>
    </message>
    <message>
      <location filename="../ui/study/document_jobs.py" />
      <source>Making the layout…</source>
      <translation>Layout wird erstellt…</translation>
    </message>
    <message>
      <location filename="../ui/study/document_jobs.py" />
      <source>Reading the survey list…</source>
      <translation>Aufmaßliste wird gelesen…</translation>
    </message>
    <message>
      <location filename="../ui/study/document_jobs.py" />
      <source>Cancelled.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <location filename="../ui/study/document_jobs.py" />
      <source>Open the folder</source>
      <translation>Ordner öffnen</translation>
    </message>
    <message>
      <location filename="../ui/study/document_jobs.py" />
      <source>Written: {path}</source>
      <translation>Erstellt: {path}</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>Edit the layout…</source>
      <translation>Layout bearbeiten…</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>Read the survey list…</source>
      <translation>Aufmaßliste einlesen…</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>Takes the measured thresholds from a filled-in workbook into the study.</source>
      <translation>Übernimmt die gemessenen Schwellen aus einer ausgefüllten Arbeitsmappe in die Studie.</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>Compare with an earlier study…</source>
      <translation>Mit früherer Studie vergleichen…</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>The full report then says which stations are new, gone, better or worse.</source>
      <translation>Der ausführliche Bericht nennt dann, welche Stationen neu oder entfallen sind und welche besser oder schlechter abschneiden.</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>Spreadsheets</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>For the board: the decision, its cost and its reasons, on at most four pages.</source>
      <translation>Für die Geschäftsführung: Beschluss, Kosten und Begründung auf höchstens vier Seiten.</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>For the field crew: a page for each station that is wet, cut off or in the plan, up to {most}.</source>
      <translation>Für den Netzbetrieb: je ein Blatt für bis zu {most} Stationen, die im Wasser stehen, unversorgt bleiben oder eine Maßnahme erhalten.</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>For the asset manager: the ranking, the plan, open questions and the survey list.</source>
      <translation>Für das Asset-Management: Rangliste, Maßnahmenplan, offene Punkte und Aufmaßliste.</translation>
    </message>
    <message>
      <location filename="../ui/study/documents_page.py" />
      <source>The method and all inputs. It comes with the result layers and all other documents.</source>
      <translation>Methode und alle Eingangsdaten. Dabei entstehen auch die Ergebnislayer und die übrigen Dokumente.</translation>
    </message>
    <message>
      <location filename="../ui/study/dropping.py" />
      <source>Not used, since their place in the study is unclear or taken: {names}. If you need one, choose it in its box.</source>
      <translation>Nicht übernommen, weil die Zuordnung unklar oder schon belegt ist: {names}. Wählen Sie Benötigtes im passenden Auswahlfeld.</translation>
    </message>
    <message>
      <location filename="../ui/study/grid_form.py" />
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_notice.py" />
      <source>The study does not see the edits in {layer} until they are saved.</source>
      <translation>Die Änderungen in {layer} gehen erst nach dem Speichern in die Studie ein.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_notice.py" />
      <source>The study ignores the filter of {layer}, and reads all features.</source>
      <translation>Die Studie ignoriert den Filter von {layer} und liest alle Objekte.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>The study cannot use the layer {layer}.</source>
      <translation>Die Studie kann den Layer {layer} nicht verwenden.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>QGIS cannot open it. Repair its data source first.</source>
      <translation>QGIS kann ihn nicht öffnen. Reparieren Sie zuerst seine Datenquelle.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>It is temporary, or exists only in this project. Export it to a file first.</source>
      <translation>Er ist temporär oder besteht nur in diesem Projekt. Exportieren Sie ihn zuerst in eine Datei.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>Its CRS was changed in this project only. Export it to a file with that CRS.</source>
      <translation>Sein KBS wurde nur in diesem Projekt gesetzt. Exportieren Sie ihn mit diesem KBS in eine Datei.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>It has unsaved edits. Save or discard them first.</source>
      <translation>Er enthält ungespeicherte Änderungen. Speichern oder verwerfen Sie diese zuerst.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>It has a filter. Remove that, or export the filtered features to a file.</source>
      <translation>Er ist gefiltert. Entfernen Sie den Filter oder exportieren Sie die gefilterten Objekte in eine Datei.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>It has joined or virtual fields. Export it to a file, which then holds them.</source>
      <translation>Er hat verknüpfte oder virtuelle Attribute. Exportieren Sie ihn in eine Datei, die diese dann enthält.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>It has no-data values that only this project knows. Export it to a file.</source>
      <translation>Er hat Leerwerte, die nur dieses Projekt kennt. Exportieren Sie ihn in eine Datei.</translation>
    </message>
    <message>
      <location filename="../ui/study/layer_sources.py" />
      <source>Its results were added in this project only. Choose the file with the results.</source>
      <translation>Seine Ergebnisse wurden nur in diesem Projekt hinzugefügt. Wählen Sie die Ergebnisdatei.</translation>
    </message>
    <message>
      <location filename="../ui/study/map_boxes.py" />
      <source>Map: risk</source>
      <translation>Karte: Risiko</translation>
    </message>
    <message>
      <location filename="../ui/study/map_boxes.py" />
      <source>Map: supply</source>
      <translation>Karte: Versorgung</translation>
    </message>
    <message>
      <location filename="../ui/study/map_boxes.py" />
      <source>Map: yearly loss</source>
      <translation>Karte: Jahresschaden</translation>
    </message>
    <message>
      <location filename="../ui/study/map_boxes.py" />
      <source>Map: measures</source>
      <translation>Karte: Maßnahmen</translation>
    </message>
    <message>
      <location filename="../ui/study/map_boxes.py" />
      <source>Map: before the plan</source>
      <translation>Karte: ohne Maßnahmen</translation>
    </message>
    <message>
      <location filename="../ui/study/map_boxes.py" />
      <source>Map: after the plan</source>
      <translation>Karte: mit Maßnahmen</translation>
    </message>
    <message>
      <location filename="../ui/study/map_water.py" />
      <source>Drawing the water…</source>
      <translation>Die Überflutung wird gezeichnet…</translation>
    </message>
    <message>
      <location filename="../ui/study/map_water.py" />
      <source>The water cannot be drawn. {reason}</source>
      <translation>Die Überflutung lässt sich nicht zeichnen. {reason}</translation>
    </message>
    <message>
      <location filename="../ui/study/measure_rules.py" />
      <source>Force</source>
      <translation>Vorgeben</translation>
    </message>
    <message>
      <location filename="../ui/study/measure_rules.py" />
      <source>Exclude</source>
      <translation>Ausschließen</translation>
    </message>
    <message>
      <location filename="../ui/study/measure_rules.py" />
      <source>Exclude all measures at this station</source>
      <translation>Alle Maßnahmen an dieser Station ausschließen</translation>
    </message>
    <message>
      <location filename="../ui/study/measure_rules.py" />
      <source>Leave this station to the plan again</source>
      <translation>Vorgabe und Ausschlüsse für diese Station aufheben</translation>
    </message>
    <message>
      <location filename="../ui/study/measures_dialog.py" />
      <source>Raise by</source>
      <translation>Höher setzen um</translation>
    </message>
    <message>
      <location filename="../ui/study/measures_dialog.py" />
      <source>Seal up to</source>
      <translation>Abdichten bis</translation>
    </message>
    <message>
      <location filename="../ui/study/measures_dialog.py" />
      <source>New, with threshold</source>
      <translation>Neubau mit Schwelle</translation>
    </message>
    <message>
      <location filename="../ui/study/measures_dialog.py" />
      <source>All types</source>
      <translation>Alle Bauarten</translation>
    </message>
    <message>
      <location filename="../ui/study/measures_dialog.py" />
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../ui/study/measures_dialog.py" />
      <source>Rows of one name are one measure. A row for a station type overrides that for all types.</source>
      <translation>Zeilen mit gleichem Namen bilden eine Maßnahme. Die Zeile für eine Bauart geht der für alle Bauarten vor.</translation>
    </message>
    <message>
      <location filename="../ui/study/measures_dialog.py" />
      <source>Add a row</source>
      <translation>Zeile hinzufügen</translation>
    </message>
    <message>
      <location filename="../ui/study/model_editor.py" />
      <source>Model of the study</source>
      <translation>Modell der Studie</translation>
    </message>
    <message>
      <location filename="../ui/study/page_parts.py" />
      <source>The study is being calculated…</source>
      <translation>Die Studie wird berechnet…</translation>
    </message>
    <message>
      <location filename="../ui/study/page_parts.py" />
      <source>There are no results yet. Run the study.</source>
      <translation>Es liegen noch keine Ergebnisse vor. Starten Sie die Berechnung.</translation>
    </message>
    <message>
      <location filename="../ui/study/page_parts.py" />
      <source>Add the stations and at least one depth map on the page “Data”.</source>
      <translation>Wählen Sie auf der Seite „Daten“ die Stationen und mindestens eine Wassertiefenkarte.</translation>
    </message>
    <message>
      <location filename="../ui/study/panel_words.py" />
      <source>More settings</source>
      <translation>Weitere Einstellungen</translation>
    </message>
    <message>
      <location filename="../ui/study/panel_words.py" />
      <source>Velocity</source>
      <translation>Geschwindigkeit</translation>
    </message>
    <message>
      <location filename="../ui/study/panel_words.py" />
      <source>beside {box}</source>
      <translation>neben {box}</translation>
    </message>
    <message>
      <location filename="../ui/study/panel_words.py" />
      <source>Time step</source>
      <translation>Zeitschritt</translation>
    </message>
    <message>
      <location filename="../ui/study/panel_words.py" />
      <source>Variable of the depth</source>
      <translation>Variable der Wassertiefe</translation>
    </message>
    <message>
      <location filename="../ui/study/panel_words.py" />
      <source>Variable of the velocity</source>
      <translation>Variable der Geschwindigkeit</translation>
    </message>
    <message>
      <location filename="../ui/study/panel_words.py" />
      <source>Extra buffer</source>
      <translation>Zusätzlicher Puffer</translation>
    </message>
    <message>
      <location filename="../ui/study/plan_page.py" />
      <source>Make a plan</source>
      <translation>Plan erstellen</translation>
    </message>
    <message>
      <location filename="../ui/study/plan_page.py" />
      <source>The measures have not been appraised yet.</source>
      <translation>Die Maßnahmen sind noch nicht bewertet.</translation>
    </message>
    <message>
      <location filename="../ui/study/plan_page.py" />
      <source>Give a budget to get the measures that avoid the most loss. With 0 € you see what each budget would achieve.</source>
      <translation>Geben Sie ein Budget an, um die Maßnahmen mit dem größten Nutzen zu erhalten. Mit 0 € sehen Sie zunächst, was sich mit welchem Budget erreichen lässt.</translation>
    </message>
    <message>
      <location filename="../ui/study/plan_page.py" />
      <source>Pick a station to force or exclude a measure there.</source>
      <translation>Wählen Sie eine Station, um dort eine Maßnahme vorzugeben oder auszuschließen.</translation>
    </message>
    <message>
      <location filename="../ui/study/project_link.py" />
      <source>The study was not saved, since it has no stations yet.</source>
      <translation>Die Studie wurde nicht gespeichert, weil noch keine Stationen gewählt sind.</translation>
    </message>
    <message>
      <location filename="../ui/study/project_link.py" />
      <source>The study was saved as {path}.</source>
      <translation>Die Studie wurde als {path} gespeichert.</translation>
    </message>
    <message>
      <location filename="../ui/study/project_link.py" />
      <source>The study has no file yet. Save it in its panel.</source>
      <translation>Die Studie ist noch nicht gespeichert. Speichern Sie sie im Bedienfeld der Studie.</translation>
    </message>
    <message>
      <location filename="../ui/study/results_page.py" />
      <source>Search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <location filename="../ui/study/results_page.py" />
      <source>{shown} of {total}</source>
      <translation>{shown} von {total}</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>years</source>
      <translation>Jahre</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Return period</source>
      <translation>Jährlichkeit</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>{unit}, unless the file declares its own</source>
      <translation>{unit}, sofern die Datei keine eigene angibt</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Only if the map holds water levels rather than depths</source>
      <translation>Nur wenn die Karte Wasserspiegellagen statt Tiefen enthält</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Upper limit</source>
      <translation>Obergrenze</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Middle</source>
      <translation>Mitte</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Lower limit</source>
      <translation>Untergrenze</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>not given</source>
      <translation>keine Angabe</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Only if the map's bands are time steps</source>
      <translation>Nur wenn die Kanäle der Karte Zeitschritte sind</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Cells without data are dry</source>
      <translation>Zellen ohne Daten sind trocken</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Depth classes, as text</source>
      <translation>Tiefenklassen als Text</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Move up</source>
      <translation>Nach oben</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Move down</source>
      <translation>Nach unten</translation>
    </message>
    <message>
      <location filename="../ui/study/scenario_rows.py" />
      <source>Remove the scenario</source>
      <translation>Szenario entfernen</translation>
    </message>
    <message>
      <location filename="../ui/study/session.py" />
      <source>Assessing the stations…</source>
      <translation>Stationen werden bewertet…</translation>
    </message>
    <message>
      <location filename="../ui/study/session.py" />
      <source>Choosing the measures…</source>
      <translation>Maßnahmen werden ausgewählt…</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Repair of a station</source>
      <translation>Reparatur einer Station</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Duration of an outage</source>
      <translation>Ausfalldauer</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Value of lost load</source>
      <translation>Ausfallkosten</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Budget for measures</source>
      <translation>Budget für Maßnahmen</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Or a table of measures</source>
      <translation>Oder Tabelle der Maßnahmen</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Own measures…</source>
      <translation>Eigene Maßnahmen…</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Illustrative measures…</source>
      <translation>Beispielmaßnahmen…</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Radius of a station</source>
      <translation>Radius einer Station</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Own model…</source>
      <translation>Eigenes Modell…</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Published model…</source>
      <translation>Veröffentlichtes Modell…</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Title of the study</source>
      <translation>Titel der Studie</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Grid operator</source>
      <translation>Netzbetreiber</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Remove the logo</source>
      <translation>Logo entfernen</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Choose…</source>
      <translation>Bitte wählen…</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>Choose a file</source>
      <translation>Datei wählen</translation>
    </message>
    <message>
      <location filename="../ui/study/settings_forms.py" />
      <source>{file} is no picture. Choose a PNG, JPEG or SVG file.</source>
      <translation>{file} ist kein Bild. Wählen Sie eine PNG-, JPEG- oder SVG-Datei.</translation>
    </message>
    <message>
      <location filename="../ui/study/source_box.py" />
      <source>(none)</source>
      <translation>(keine Auswahl)</translation>
    </message>
    <message>
      <location filename="../ui/study/source_box.py" />
      <source>Which layer or sheet is meant?</source>
      <translation>Welcher Layer oder welches Tabellenblatt ist gemeint?</translation>
    </message>
    <message>
      <location filename="../ui/study/station_page.py" />
      <source>Correct</source>
      <translation>Korrigieren</translation>
    </message>
    <message>
      <location filename="../ui/study/station_page.py" />
      <source>Take the correction back</source>
      <translation>Korrektur zurücknehmen</translation>
    </message>
    <message>
      <location filename="../ui/study/station_page.py" />
      <source>Assumptions and notes</source>
      <translation>Annahmen und Hinweise</translation>
    </message>
    <message>
      <location filename="../ui/study/station_page.py" />
      <source>Try a measure</source>
      <translation>Maßnahme prüfen</translation>
    </message>
    <message>
      <location filename="../ui/study/station_page.py" />
      <source>Pick a station on the map, or in the list on the page “Results”.</source>
      <translation>Wählen Sie eine Station in der Karte oder in der Liste auf der Seite „Ergebnisse“.</translation>
    </message>
    <message>
      <location filename="../ui/study/station_page.py" />
      <source>To try measures, give a budget on the page “Plan”.</source>
      <translation>Um Maßnahmen zu prüfen, geben Sie auf der Seite „Plan“ ein Budget an.</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>Calculate</source>
      <translation>Berechnen</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>Choose the stations, or drop your files here.</source>
      <translation>Wählen Sie die Stationen oder ziehen Sie Ihre Dateien hierher.</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>Files of the study are missing. Find them on the page “Data”.</source>
      <translation>Dateien der Studie fehlen. Suchen Sie sie auf der Seite „Daten“.</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>Add a flood map for each scenario.</source>
      <translation>Fügen Sie für jedes Szenario eine Gefahrenkarte hinzu.</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>The results are out of date. Changed since: {files}.</source>
      <translation>Die Ergebnisse sind veraltet. Inzwischen geändert: {files}.</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>The results are out of date.</source>
      <translation>Die Ergebnisse sind veraltet.</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>Ready to calculate.</source>
      <translation>Bereit zur Berechnung.</translation>
    </message>
    <message>
      <location filename="../ui/study/status_line.py" />
      <source>The results are up to date.</source>
      <translation>Die Ergebnisse sind aktuell.</translation>
    </message>
    <message>
      <location filename="../ui/study/study_map.py" />
      <source>Drawing the map…</source>
      <translation>Karte wird erstellt…</translation>
    </message>
    <message>
      <location filename="../ui/study/study_map.py" />
      <source>Results: {study}</source>
      <translation>Ergebnisse: {study}</translation>
    </message>
    <message>
      <location filename="../ui/study/table_input.py" />
      <source>Unknown labels</source>
      <translation>Unbekannte Bezeichnungen</translation>
    </message>
    <message>
      <location filename="../ui/study/table_input.py" />
      <source>{field} (automatic)</source>
      <translation>{field} (automatisch)</translation>
    </message>
    <message>
      <location filename="../ui/study/water_drawing.py" />
      <source>Click a scenario to show it.</source>
      <translation>Ein Klick auf ein Szenario zeigt es an.</translation>
    </message>
    <message>
      <location filename="../ui/study/water_drawing.py" />
      <source>fails at {depth}</source>
      <translation>Ausfall ab {depth}</translation>
    </message>
    <message>
      <location filename="../ui/study/water_drawing.py" />
      <source>with the measure at {depth}</source>
      <translation>mit Maßnahme ab {depth}</translation>
    </message>
    <message>
      <location filename="../ui/study/worker.py" />
      <source>GridRisk met an error that it did not expect: {error}. The details are in the log messages of QGIS.</source>
      <translation>In GridRisk ist ein unerwarteter Fehler aufgetreten: {error}. Einzelheiten stehen in den Protokollmeldungen von QGIS.</translation>
    </message>
  </context>
</TS>
