const WORDS = {
  en: {
    title: 'Sign up',
    name: 'Name',
    email: 'Email',
    age: 'Age',
    start: 'Start date',
    plan: 'Plan',
    free: 'Free',
    team: 'Team',
    days: 'Days',
    sat: 'Saturday',
    sun: 'Sunday',
    topics: 'Topics',
    photo: 'Photo',
    terms: 'I accept the terms',
    send: 'Send',
  },
  ar: {
    title: 'إنشاء حساب',
    name: 'الاسم',
    email: 'البريد الإلكتروني',
    age: 'العمر',
    start: 'تاريخ البدء',
    plan: 'الخطة',
    free: 'مجانية',
    team: 'فريق',
    days: 'الأيام',
    sat: 'السبت',
    sun: 'الأحد',
    topics: 'المواضيع',
    photo: 'الصورة',
    terms: 'أوافق على الشروط',
    send: 'إرسال',
  },
};

const imports = {
  plainfault: '/node_modules/plainfault/dist/index.js',
  'plainfault/dom': '/node_modules/plainfault/dist/dom.js',
  'plainfault/locales/ar': '/node_modules/plainfault/dist/locales/ar.js',
  'plainfault/locales/de': '/node_modules/plainfault/dist/locales/de.js',
  zod: '/node_modules/zod/index.js',
};

export function renderPage(lang) {
  const words = WORDS[lang];
  return `<!doctype html>
<html lang="${lang}" dir="${lang === 'ar' ? 'rtl' : 'ltr'}">
<title>${words.title}</title>
<link rel="stylesheet" href="/native/style.css">
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module" src="/native/main.js"></script>
<main>
  <h1>${words.title}</h1>
  <form action="/done">
    <label for="name">${words.name}</label>
    <input id="name" name="user[name]" value="" required minlength="3">
    <label for="email">${words.email}</label>
    <input id="email" name="user.email" type="email" required>
    <label for="age">${words.age}</label>
    <input id="age" name="age" type="number" min="18">
    <label for="start">${words.start}</label>
    <input id="start" name="start" type="date" min="2030-01-01">
    <fieldset>
      <legend>${words.plan}</legend>
      <label><input type="radio" name="plan" value="free" required> ${words.free}</label>
      <label><input type="radio" name="plan" value="team"> ${words.team}</label>
    </fieldset>
    <fieldset>
      <legend>${words.days}</legend>
      <label><input type="checkbox" name="days" value="sat"> ${words.sat}</label>
      <label><input type="checkbox" name="days" value="sun"> ${words.sun}</label>
    </fieldset>
    <label for="topics">${words.topics}</label>
    <select id="topics" name="topics" multiple size="2"><option>HTML<option>CSS</select>
    <label for="photo">${words.photo}</label>
    <input id="photo" name="photo" type="file">
    <label><input type="checkbox" name="terms" required> ${words.terms}</label>
    <button name="intent" value="send">${words.send}</button>
  </form>
</main>`;
}
