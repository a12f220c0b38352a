"""What a column's heading means, in the main European languages."""

import functools
import re

from shellnb._coursework.student import fold

_OWNER = (
    "(of)?students?|studenten|studierenden?|de?l?(étudiante?|estudiante|alumn[oa])|étudiante?"
    "|(dello)?studente|(do)?(aluno|estudante)|studenta|opiskelijan?|üliõpilase?|õppija|õpilase"
    "|tudengi|студента|обучающегося|учащегося"
)
_QUESTION = "(please)?(whatis|enter|type|write)?your"
# Patterns, parted by spaces. A heading is matched without case, accents, spaces or punctuation,
# and the first role that fits wins.
_ROLES = {
    "given": """firstnames? givennames? forenames? first eesnimi имя імя etunim(i|et) kutsumanimi
        vornamen? prénoms? voorna(am|men) roepnaam förnamn fornavn imię imiona
        křestníjméno krstnémeno keresztnév utónév prenume(le)? primeironome nomepróprio vārds
        vardas όνομα""",
    "surname": """lastnames? surnames? familynames? last perekonnanimi perenimi фамилия прізвище
        sukunimi nachname familienname zuname nomdefamille nomdusage apellidos? primerapellido
        cognoms? cognome apelidos? sobrenome últimonome achternaam efternamn e[ft]ternavn nazwisko
        příjmení priezvisko vezetéknév családnév numedefamilie prezime priimek uzvārds pavardė
        επώνυμο επίθετο soyadı?""",
    "second surname": "segundoapellido",
    "middle": "middlenames? patronymic isanimi отчество побатькові tussenvoegsels? voorvoegsels?",
    "name": """names? fullname nameandsurname firstandlastname (surname|lastname)(first)?name
        lastfirst(name)? firstnamelastname firstnamesurname displayname nimi täisnimi
        nimijaperekonnanimi eesjapere(konna)?nimi pere(konna)?jaeesnimi eesnimiperekonnanimi
        фио фи піб фамилияи?имя(и?отчество)? имяи?фамилия полноеимя kokonimi etujasukunimi
        sukunimietunimi etunimisukunimi vollständigername vor(name)?(und)?nachname
        (nach)?name(und)?vorname nom nomcomplet nom(et)?prénoms? prénom(et)?nom nombres?
        nombrecompleto nombrey?apellidos? apellidos?y?nombres? nome nomecompleto nomee?cognome
        cognomee?nome naam volledigenaam (fullständigt)?namn (fuldt|fulde|fullt)?navn
        imięi?nazwisko nazwiskoi?imię (celé)?jméno jménoa?příjmení příjmenía?jméno meno
        (teljes)?név nume(le)? numeși?prenume ime imei?prezime vārdsuzvārds vardaspavardė
        ονοματεπώνυμο adı? adı?soyadı?""",
    "person": """students? participants? learners? üliõpilane üliõpilased õpilane õppija tudeng
        osaleja студент студенты обучающийся учащийся opiskelijat? osallistujat? studierender?
        teilnehmer(in)? étudiante?s? estudiantes? alumn[oa]s? studente aluno deelnemer hallgató""",
    "id": """id idnumber idno idnr student(number|no|nr|num) code matric(ulation)?(number|no)?
        registrationnumber sid sisid sisuserid orgdefinedid (university|campus)id
        candidatenumber kood matrikkel matrikli(number|nr) uniid isikukood код шифр
        (номер)?зачёт(ка|ки|ной|ная)(книжк[аи])? (номер)?студ(енческ(ий|ого))?билета? матрикул
        индивидуальныйномер opiskelija(numero|nro) opnro tunnistenumero matrikel(nummer|nr)?
        matr?(ikel)?nr idnummer (code)?nip n(o|uméro)?d?étudiante? numérodidentification
        matricul[ea] n(o|úmero)?(de|di)?(matrícula|matricola|aluno|estudiante|estudante)
        númerode(id|identificación|identificação)
        dni nia niu matricola codiceidentificativo student(en)?nummer studienummer
        n(ume)?r(albumu|indeksu) numerid učo osobníčíslo neptunkód (număr|nr)matricol
        αριθμόςμητρώου öğrenci(no|numarası)""",
    "email": """e?mail(address)? (school|university|primary)email epost(iaadress)? meil(iaadress)?
        (эл|электронная)?почта адресэлектроннойпочты електроннапошта sähköposti(osoite)?
        e?mailadres(se)? epostadresse? courriel adresse(de)?(courriel|e?mail|électronique)
        (direcciónde)?correo(electrónico)? indirizzoe?mail endereçodee?mail adrese?mail
        e?mailováadresa emailcím epasts elpaštas eposta""",
    "login": """username login loginid sisloginid netid userid participantid upn kasutajanimi логин
        käyttäjätunnus benutzername anmeldename nomdutilisateur identifiant (nombrede)?usuario
        nomeutente gebruikersnaam användarnamn""",
    "group": """groups? class (õppe)?rühm grupp (учебная)?группа номергруппы група ryhmät? gruppen?
        groupes? grupos? grupp[oi] groep(en)? grupa skupina csoport turma""",
    "role": """roles? roll[ei]? rollen? rollid rooli roolit rol ruol[oi] papel função rola
        рол[ьи] szerep""",
    "status": "status enrol+ment(status|state) availability staatus tila statut estado статус",
    "time": """timestamp starttime completiontime zeitstempel startzeit horodateur heurededébut
        marcatemporal horadeinicio aikaleima alkamisaika aloitusaika ajatempel algusaeg
        отметкавремени времяначала informazionicronologiche oradiinizio tijdstempel tidstämpel
        carimbodedatahora sygnaturaczasowa""",
    "roster": "(roster)?identifier",
    "github": "githubusername",
    "count": "no nr n number jrk(nr)? пп номер lfdnr nro lp",
}
NAMES = ("name", "given", "surname", "person")


def any_of(patterns: str) -> re.Pattern[str]:
    """For use on `squeezed` text."""
    return re.compile("|".join(f"(?:{pattern})" for pattern in fold(patterns).split()))


def squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", fold(text))


@functools.cache
def _patterns() -> dict[str, re.Pattern[str]]:
    # Forms put a digit after a heading that they already have.
    frame = fold(f"(?:{_QUESTION})?(?:{_OWNER})?(?:{{}})(?:{_OWNER})?[12]?")
    plain = {role: any_of(patterns) for role, patterns in _ROLES.items()}
    framed = (*NAMES, "middle", "id", "email", "login", "group")
    return {r: re.compile(frame.format(p.pattern)) if r in framed else p for r, p in plain.items()}


@functools.lru_cache(maxsize=4096)
def role(heading: str) -> str | None:
    if heading in ("#", "№"):
        return "count"
    if squeezed(heading) in ("apellido2", "cognom2"):
        return "second surname"
    # "Nimi / Name" and "Name (as in passport)" are tried piece by piece as well.
    for piece in (heading, *re.split(r"[/(]", heading)) if len(heading) < 200 else ():
        word = squeezed(piece)
        for found, pattern in _patterns().items():
            if pattern.fullmatch(word):
                return found
    return None


def roles(row: list[str]) -> dict[str, list[int]]:
    """The columns that have each role."""
    found: dict[str, list[int]] = {}
    for column, heading in enumerate(row):
        if heading and (meaning := role(heading)):
            found.setdefault(meaning, []).append(column)
    return found
