const FIELDS = ['name', 'email', 'password', 'age', 'plan', 'terms'];

/** The form's own words, in the order of FIELDS. The translations are model-written. */
const WORDS = {
  ar: 'الاسم|البريد الإلكتروني|كلمة المرور|العمر|الخطة|شروط الاستخدام',
  bg: 'Име|Имейл|Парола|Възраст|План|Условия за ползване',
  cs: 'Jméno|E-mail|Heslo|Věk|Tarif|Podmínky použití',
  da: 'Navn|E-mail|Adgangskode|Alder|Abonnement|Brugsvilkår',
  de: 'Name|E-Mail|Passwort|Alter|Tarif|Nutzungsbedingungen',
  el: 'Όνομα|Email|Κωδικός πρόσβασης|Ηλικία|Πρόγραμμα|Όροι χρήσης',
  en: 'Name|Email|Password|Age|Plan|Terms of use',
  es: 'Nombre|Correo electrónico|Contraseña|Edad|Plan|Condiciones de uso',
  fa: 'نام|ایمیل|رمز عبور|سن|طرح|شرایط استفاده',
  fi: 'Nimi|Sähköposti|Salasana|Ikä|Tilaus|Käyttöehdot',
  fr: 'Nom|E-mail|Mot de passe|Âge|Formule|Conditions d’utilisation',
  he: 'שם|אימייל|סיסמה|גיל|מסלול|תנאי שימוש',
  hi: 'नाम|ईमेल|पासवर्ड|उम्र|प्लान|उपयोग की शर्तें',
  hr: 'Ime|E-pošta|Lozinka|Dob|Paket|Uvjeti korištenja',
  hu: 'Név|E-mail|Jelszó|Életkor|Csomag|Felhasználási feltételek',
  id: 'Nama|Email|Kata sandi|Usia|Paket|Ketentuan penggunaan',
  is: 'Nafn|Netfang|Lykilorð|Aldur|Áskrift|Notkunarskilmálar',
  it: 'Nome|Email|Password|Età|Piano|Termini di utilizzo',
  ja: '名前|メールアドレス|パスワード|年齢|プラン|利用規約',
  ko: '이름|이메일|비밀번호|나이|요금제|이용 약관',
  lt: 'Vardas|El. paštas|Slaptažodis|Amžius|Planas|Naudojimo sąlygos',
  nb: 'Navn|E-post|Passord|Alder|Abonnement|Bruksvilkår',
  nl: 'Naam|E-mail|Wachtwoord|Leeftijd|Abonnement|Gebruiksvoorwaarden',
  pl: 'Imię|E-mail|Hasło|Wiek|Plan|Regulamin',
  pt: 'Nome|E-mail|Palavra-passe|Idade|Plano|Termos de utilização',
  'pt-BR': 'Nome|E-mail|Senha|Idade|Plano|Termos de uso',
  ro: 'Nume|E-mail|Parolă|Vârstă|Abonament|Condiții de utilizare',
  ru: 'Имя|Эл. почта|Пароль|Возраст|Тариф|Условия использования',
  sk: 'Meno|E-mail|Heslo|Vek|Program|Podmienky používania',
  sv: 'Namn|E-post|Lösenord|Ålder|Abonnemang|Användarvillkor',
  sw: 'Jina|Barua pepe|Nenosiri|Umri|Mpango|Masharti ya matumizi',
  th: 'ชื่อ|อีเมล|รหัสผ่าน|อายุ|แพ็กเกจ|ข้อกำหนดการใช้งาน',
  tr: 'Ad|E-posta|Şifre|Yaş|Plan|Kullanım koşulları',
  uk: 'Ім’я|Ел. пошта|Пароль|Вік|Тариф|Умови використання',
  uz: 'Ism|Elektron pochta|Parol|Yosh|Tarif|Foydalanish shartlari',
  vi: 'Tên|Email|Mật khẩu|Tuổi|Gói|Điều khoản sử dụng',
  'zh-CN': '姓名|电子邮箱|密码|年龄|套餐|使用条款',
  'zh-TW': '姓名|電子郵件|密碼|年齡|方案|使用條款',
};

/** The value of the `labels` option for a catalog's tag. */
export function labelsIn(tag) {
  const words = (WORDS[tag] ?? WORDS[tag.split('-')[0]] ?? WORDS.en).split('|');
  return Object.fromEntries(FIELDS.map((field, position) => [field, words[position]]));
}
