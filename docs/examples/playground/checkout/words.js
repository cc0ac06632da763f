const KEYS =
  'name|email|password|terms|company|website|country|postcode|delivery|standard|express|days|from|until|product|qty|artwork|confirm|optional|send';

/** The form's own words, in the order of KEYS. The translations are model-written. */
const WORDS = {
  ar: 'الاسم|البريد الإلكتروني|كلمة المرور|شروط الاستخدام|الشركة|الموقع الإلكتروني|الدولة|الرمز البريدي|التوصيل|عادي|سريع|أيام التوصيل|أقرب تاريخ|آخر تاريخ|المنتج|الكمية|ملف الطباعة|تأكيد كلمة المرور|اختياري|إرسال الطلب',
  az: 'Ad|E-poçt|Şifrə|İstifadə şərtləri|Şirkət|Veb-sayt|Ölkə|Poçt indeksi|Çatdırılma|Standart|Sürətli|Çatdırılma günləri|İlk tarix|Son tarix|Məhsul|Miqdar|Çap faylı|Şifrənin təkrarı|istəyə bağlı|Sifariş et',
  be: 'Імя|Эл. пошта|Пароль|Умовы выкарыстання|Кампанія|Сайт|Краіна|Індэкс|Дастаўка|Звычайная|Тэрміновая|Дні дастаўкі|Пачатковая дата|Канчатковая дата|Тавар|Колькасць|Макет|Паўтарыце пароль|неабавязкова|Заказаць',
  bg: 'Име|Имейл|Парола|Условия за ползване|Фирма|Уебсайт|Държава|Пощенски код|Доставка|Стандартна|Експресна|Дни за доставка|Най-ранна дата|Най-късна дата|Продукт|Количество|Файл за печат|Повторете паролата|по избор|Поръчай',
  bn: 'নাম|ইমেল|পাসওয়ার্ড|ব্যবহারের শর্তাবলী|কোম্পানি|ওয়েবসাইট|দেশ|পোস্ট কোড|ডেলিভারি|সাধারণ|দ্রুত|ডেলিভারির দিন|শুরুর তারিখ|শেষ তারিখ|পণ্য|পরিমাণ|প্রিন্ট ফাইল|আবার পাসওয়ার্ড|ঐচ্ছিক|অর্ডার করুন',
  ca: 'Nom|Correu electrònic|Contrasenya|Condicions d’ús|Empresa|Lloc web|País|Codi postal|Enviament|Estàndard|Urgent|Dies de lliurament|Primera data|Última data|Producte|Quantitat|Fitxer d’impressió|Confirma la contrasenya|opcional|Fes la comanda',
  ckb: 'ناو|ئیمەیڵ|وشەی نهێنی|مەرجەکانی بەکارهێنان|کۆمپانیا|ماڵپەڕ|وڵات|کۆدی پۆستە|گەیاندن|ئاسایی|خێرا|ڕۆژانی گەیاندن|بەرواری دەستپێک|بەرواری کۆتایی|بەرهەم|بڕ|فایلی چاپ|دووبارەی وشەی نهێنی|ئارەزوومەندانە|داواکردن',
  cs: 'Jméno|E-mail|Heslo|Podmínky použití|Firma|Web|Země|PSČ|Doprava|Standardní|Expresní|Dny doručení|Nejdřívější datum|Nejzazší datum|Produkt|Množství|Soubor k tisku|Potvrzení hesla|nepovinné|Objednat',
  da: 'Navn|E-mail|Adgangskode|Brugsvilkår|Firma|Websted|Land|Postnummer|Levering|Standard|Ekspres|Leveringsdage|Tidligste dato|Seneste dato|Produkt|Antal|Trykfil|Bekræft adgangskode|valgfrit|Bestil',
  de: 'Name|E-Mail|Passwort|Nutzungsbedingungen|Firma|Website|Land|Postleitzahl|Versand|Standard|Express|Liefertage|Frühestes Datum|Spätestes Datum|Produkt|Menge|Druckdatei|Passwort bestätigen|optional|Bestellen',
  el: 'Όνομα|Email|Κωδικός πρόσβασης|Όροι χρήσης|Εταιρεία|Ιστότοπος|Χώρα|Ταχυδρομικός κώδικας|Παράδοση|Κανονική|Ταχεία|Ημέρες παράδοσης|Πρώτη ημερομηνία|Τελευταία ημερομηνία|Προϊόν|Ποσότητα|Αρχείο εκτύπωσης|Επιβεβαίωση κωδικού|προαιρετικό|Παραγγελία',
  en: 'Name|Email|Password|Terms of use|Company|Website|Country|Postcode|Delivery|Standard|Express|Delivery days|Earliest date|Latest date|Product|Quantity|Artwork|Confirm password|optional|Place order',
  eo: 'Nomo|Retpoŝto|Pasvorto|Uzkondiĉoj|Firmao|Retejo|Lando|Poŝtkodo|Liverado|Ordinara|Rapida|Livertagoj|Unua dato|Lasta dato|Produkto|Kvanto|Presdosiero|Konfirmo de pasvorto|nedeviga|Mendi',
  es: 'Nombre|Correo electrónico|Contraseña|Condiciones de uso|Empresa|Sitio web|País|Código postal|Envío|Estándar|Urgente|Días de entrega|Primera fecha|Última fecha|Producto|Cantidad|Archivo de impresión|Confirmar contraseña|opcional|Hacer el pedido',
  fa: 'نام|ایمیل|رمز عبور|شرایط استفاده|شرکت|وب‌سایت|کشور|کد پستی|ارسال|عادی|سریع|روزهای تحویل|زودترین تاریخ|دیرترین تاریخ|محصول|تعداد|فایل چاپ|تکرار رمز عبور|اختیاری|ثبت سفارش',
  fi: 'Nimi|Sähköposti|Salasana|Käyttöehdot|Yritys|Verkkosivusto|Maa|Postinumero|Toimitus|Tavallinen|Pika|Toimituspäivät|Aikaisin päivä|Viimeinen päivä|Tuote|Määrä|Painotiedosto|Vahvista salasana|valinnainen|Tilaa',
  fil: 'Pangalan|Email|Password|Mga tuntunin ng paggamit|Kumpanya|Website|Bansa|Postal code|Paghahatid|Karaniwan|Mabilis|Mga araw ng paghahatid|Unang petsa|Huling petsa|Produkto|Dami|File na ipi-print|Kumpirmahin ang password|opsyonal|Mag-order',
  fr: 'Nom|E-mail|Mot de passe|Conditions d’utilisation|Société|Site web|Pays|Code postal|Livraison|Standard|Express|Jours de livraison|Date au plus tôt|Date au plus tard|Produit|Quantité|Fichier à imprimer|Confirmation du mot de passe|facultatif|Commander',
  gu: 'નામ|ઇમેઇલ|પાસવર્ડ|ઉપયોગની શરતો|કંપની|વેબસાઇટ|દેશ|પિન કોડ|ડિલિવરી|સામાન્ય|ઝડપી|ડિલિવરીના દિવસો|પહેલી તારીખ|છેલ્લી તારીખ|ઉત્પાદન|જથ્થો|પ્રિન્ટ ફાઇલ|પાસવર્ડની પુષ્ટિ|વૈકલ્પિક|ઑર્ડર કરો',
  he: 'שם|אימייל|סיסמה|תנאי שימוש|חברה|אתר|מדינה|מיקוד|משלוח|רגיל|מהיר|ימי משלוח|תאריך מוקדם ביותר|תאריך מאוחר ביותר|מוצר|כמות|קובץ להדפסה|אימות סיסמה|לא חובה|שליחת הזמנה',
  hi: 'नाम|ईमेल|पासवर्ड|उपयोग की शर्तें|कंपनी|वेबसाइट|देश|पिन कोड|डिलीवरी|सामान्य|एक्सप्रेस|डिलीवरी के दिन|पहली तारीख|आखिरी तारीख|उत्पाद|मात्रा|प्रिंट फ़ाइल|पासवर्ड की पुष्टि|वैकल्पिक|ऑर्डर करें',
  hr: 'Ime|E-pošta|Lozinka|Uvjeti korištenja|Tvrtka|Web-stranica|Država|Poštanski broj|Dostava|Standardna|Ekspresna|Dani dostave|Najraniji datum|Najkasniji datum|Proizvod|Količina|Datoteka za tisak|Potvrda lozinke|neobavezno|Naruči',
  hu: 'Név|E-mail|Jelszó|Felhasználási feltételek|Cég|Webhely|Ország|Irányítószám|Szállítás|Normál|Expressz|Szállítási napok|Legkorábbi dátum|Legkésőbbi dátum|Termék|Mennyiség|Nyomdai fájl|Jelszó megerősítése|nem kötelező|Megrendelés',
  hy: 'Անուն|Էլ. փոստ|Գաղտնաբառ|Օգտագործման պայմաններ|Ընկերություն|Կայք|Երկիր|Փոստային դասիչ|Առաքում|Սովորական|Արագ|Առաքման օրեր|Սկզբի ամսաթիվ|Ավարտի ամսաթիվ|Ապրանք|Քանակ|Տպագրության ֆայլ|Կրկնեք գաղտնաբառը|ըստ ցանկության|Պատվիրել',
  id: 'Nama|Email|Kata sandi|Ketentuan penggunaan|Perusahaan|Situs web|Negara|Kode pos|Pengiriman|Standar|Ekspres|Hari pengiriman|Tanggal paling awal|Tanggal paling akhir|Produk|Jumlah|Berkas cetak|Konfirmasi kata sandi|opsional|Pesan',
  is: 'Nafn|Netfang|Lykilorð|Notkunarskilmálar|Fyrirtæki|Vefsíða|Land|Póstnúmer|Sending|Venjuleg|Hraðsending|Afhendingardagar|Fyrsta dagsetning|Síðasta dagsetning|Vara|Magn|Prentskrá|Staðfesta lykilorð|valfrjálst|Panta',
  it: 'Nome|Email|Password|Termini di utilizzo|Azienda|Sito web|Paese|CAP|Consegna|Standard|Rapida|Giorni di consegna|Prima data|Ultima data|Prodotto|Quantità|File di stampa|Conferma password|facoltativo|Ordina',
  ja: '名前|メールアドレス|パスワード|利用規約|会社名|ウェブサイト|国|郵便番号|配送方法|通常|速達|配達曜日|開始日|終了日|商品|数量|印刷データ|パスワード（確認）|任意|注文する',
  ka: 'სახელი|ელფოსტა|პაროლი|გამოყენების პირობები|კომპანია|ვებსაიტი|ქვეყანა|საფოსტო ინდექსი|მიწოდება|ჩვეულებრივი|სწრაფი|მიწოდების დღეები|საწყისი თარიღი|ბოლო თარიღი|პროდუქტი|რაოდენობა|დასაბეჭდი ფაილი|გაიმეორეთ პაროლი|არასავალდებულო|შეკვეთა',
  km: 'ឈ្មោះ|អ៊ីមែល|ពាក្យសម្ងាត់|លក្ខខណ្ឌប្រើប្រាស់|ក្រុមហ៊ុន|គេហទំព័រ|ប្រទេស|លេខប្រៃសណីយ៍|ការដឹកជញ្ជូន|ធម្មតា|រហ័ស|ថ្ងៃដឹកជញ្ជូន|ថ្ងៃចាប់ផ្តើម|ថ្ងៃបញ្ចប់|ផលិតផល|ចំនួន|ឯកសារបោះពុម្ព|បញ្ជាក់ពាក្យសម្ងាត់|មិនចាំបាច់|បញ្ជាទិញ',
  kn: 'ಹೆಸರು|ಇಮೇಲ್|ಪಾಸ್‌ವರ್ಡ್|ಬಳಕೆಯ ನಿಯಮಗಳು|ಕಂಪನಿ|ಜಾಲತಾಣ|ದೇಶ|ಪಿನ್ ಕೋಡ್|ವಿತರಣೆ|ಸಾಮಾನ್ಯ|ತ್ವರಿತ|ವಿತರಣೆಯ ದಿನಗಳು|ಮೊದಲ ದಿನಾಂಕ|ಕೊನೆಯ ದಿನಾಂಕ|ಉತ್ಪನ್ನ|ಪ್ರಮಾಣ|ಮುದ್ರಣ ಫೈಲ್|ಪಾಸ್‌ವರ್ಡ್ ದೃಢೀಕರಣ|ಐಚ್ಛಿಕ|ಆರ್ಡರ್ ಮಾಡಿ',
  ko: '이름|이메일|비밀번호|이용 약관|회사|웹사이트|국가|우편번호|배송|일반|특급|배송 요일|시작일|종료일|상품|수량|인쇄 파일|비밀번호 확인|선택|주문하기',
  lt: 'Vardas|El. paštas|Slaptažodis|Naudojimo sąlygos|Įmonė|Svetainė|Šalis|Pašto kodas|Pristatymas|Įprastas|Skubus|Pristatymo dienos|Anksčiausia data|Vėliausia data|Prekė|Kiekis|Spaudos failas|Pakartokite slaptažodį|neprivaloma|Užsakyti',
  mk: 'Име|Е-пошта|Лозинка|Услови за користење|Фирма|Веб-страница|Земја|Поштенски број|Испорака|Стандардна|Брза|Денови за испорака|Почетен датум|Краен датум|Производ|Количина|Датотека за печат|Потврда на лозинката|незадолжително|Нарачај',
  mr: 'नाव|ईमेल|पासवर्ड|वापराच्या अटी|कंपनी|वेबसाइट|देश|पिन कोड|वितरण|सामान्य|जलद|वितरणाचे दिवस|पहिली तारीख|शेवटची तारीख|उत्पादन|संख्या|प्रिंट फाइल|पासवर्डची पुष्टी|ऐच्छिक|ऑर्डर करा',
  ms: 'Nama|E-mel|Kata laluan|Syarat penggunaan|Syarikat|Laman web|Negara|Poskod|Penghantaran|Biasa|Ekspres|Hari penghantaran|Tarikh terawal|Tarikh terakhir|Produk|Kuantiti|Fail cetakan|Sahkan kata laluan|pilihan|Buat pesanan',
  nb: 'Navn|E-post|Passord|Bruksvilkår|Firma|Nettsted|Land|Postnummer|Levering|Standard|Ekspress|Leveringsdager|Tidligste dato|Seneste dato|Produkt|Antall|Trykkfil|Bekreft passord|valgfritt|Bestill',
  ne: 'नाम|इमेल|पासवर्ड|प्रयोगका सर्तहरू|कम्पनी|वेबसाइट|देश|हुलाक कोड|डेलिभरी|सामान्य|छिटो|डेलिभरीका दिन|सुरु मिति|अन्तिम मिति|उत्पादन|परिमाण|प्रिन्ट फाइल|पासवर्ड पुष्टि|ऐच्छिक|अर्डर गर्नुहोस्',
  nl: 'Naam|E-mail|Wachtwoord|Gebruiksvoorwaarden|Bedrijf|Website|Land|Postcode|Bezorging|Standaard|Spoed|Bezorgdagen|Vroegste datum|Uiterste datum|Product|Aantal|Drukbestand|Wachtwoord bevestigen|optioneel|Bestellen',
  nn: 'Namn|E-post|Passord|Bruksvilkår|Firma|Nettstad|Land|Postnummer|Levering|Standard|Ekspress|Leveringsdagar|Tidlegaste dato|Seinaste dato|Produkt|Mengd|Trykkfil|Stadfest passord|valfritt|Bestill',
  pl: 'Imię|E-mail|Hasło|Regulamin|Firma|Strona WWW|Kraj|Kod pocztowy|Dostawa|Standardowa|Ekspresowa|Dni dostawy|Najwcześniejsza data|Najpóźniejsza data|Produkt|Ilość|Plik do druku|Powtórz hasło|opcjonalnie|Zamów',
  ps: 'نوم|برېښنالیک|پټنوم|د کارولو شرایط|شرکت|وېب پاڼه|هېواد|پوستي کوډ|رسول|عادي|چټک|د رسولو ورځې|لومړۍ نېټه|وروستۍ نېټه|محصول|شمېر|د چاپ فایل|د پټنوم تایید|اختیاري|فرمایش ورکړئ',
  pt: 'Nome|E-mail|Palavra-passe|Termos de utilização|Empresa|Site|País|Código postal|Entrega|Normal|Expresso|Dias de entrega|Primeira data|Última data|Produto|Quantidade|Ficheiro de impressão|Confirmar palavra-passe|opcional|Encomendar',
  'pt-BR':
    'Nome|E-mail|Senha|Termos de uso|Empresa|Site|País|CEP|Entrega|Padrão|Expressa|Dias de entrega|Primeira data|Última data|Produto|Quantidade|Arquivo de impressão|Confirmar senha|opcional|Fazer pedido',
  ro: 'Nume|E-mail|Parolă|Condiții de utilizare|Companie|Site web|Țară|Cod poștal|Livrare|Standard|Expres|Zile de livrare|Prima dată|Ultima dată|Produs|Cantitate|Fișier de tipar|Confirmarea parolei|opțional|Comandă',
  ru: 'Имя|Эл. почта|Пароль|Условия использования|Компания|Сайт|Страна|Индекс|Доставка|Обычная|Срочная|Дни доставки|Начальная дата|Конечная дата|Товар|Количество|Макет|Повторите пароль|необязательно|Заказать',
  sk: 'Meno|E-mail|Heslo|Podmienky používania|Firma|Web|Krajina|PSČ|Doprava|Štandardná|Expresná|Dni doručenia|Najskorší dátum|Najneskorší dátum|Produkt|Množstvo|Súbor na tlač|Potvrdenie hesla|nepovinné|Objednať',
  sl: 'Ime|E-pošta|Geslo|Pogoji uporabe|Podjetje|Spletno mesto|Država|Poštna številka|Dostava|Običajna|Hitra|Dnevi dostave|Prvi datum|Zadnji datum|Izdelek|Količina|Datoteka za tisk|Potrditev gesla|neobvezno|Naroči',
  sv: 'Namn|E-post|Lösenord|Användarvillkor|Företag|Webbplats|Land|Postnummer|Leverans|Standard|Express|Leveransdagar|Tidigaste datum|Senaste datum|Produkt|Antal|Tryckfil|Bekräfta lösenord|valfritt|Beställ',
  sw: 'Jina|Barua pepe|Nenosiri|Masharti ya matumizi|Kampuni|Tovuti|Nchi|Msimbo wa posta|Usafirishaji|Kawaida|Haraka|Siku za kupokea|Tarehe ya kwanza|Tarehe ya mwisho|Bidhaa|Idadi|Faili ya kuchapisha|Thibitisha nenosiri|hiari|Agiza',
  ta: 'பெயர்|மின்னஞ்சல்|கடவுச்சொல்|பயன்பாட்டு விதிமுறைகள்|நிறுவனம்|இணையதளம்|நாடு|அஞ்சல் குறியீடு|விநியோகம்|சாதாரணம்|விரைவு|விநியோக நாட்கள்|தொடக்கத் தேதி|கடைசித் தேதி|பொருள்|அளவு|அச்சுக் கோப்பு|மீண்டும் கடவுச்சொல்|விருப்பத்தேர்வு|ஆர்டர் செய்',
  te: 'పేరు|ఇమెయిల్|పాస్‌వర్డ్|వినియోగ నిబంధనలు|కంపెనీ|వెబ్‌సైట్|దేశం|పిన్ కోడ్|డెలివరీ|సాధారణ|వేగవంతం|డెలివరీ రోజులు|మొదటి తేదీ|చివరి తేదీ|ఉత్పత్తి|పరిమాణం|ప్రింట్ ఫైల్|పాస్‌వర్డ్ నిర్ధారణ|ఐచ్ఛికం|ఆర్డర్ చేయండి',
  tg: 'Ном|Почтаи электронӣ|Рамз|Шартҳои истифода|Ширкат|Сомона|Кишвар|Индекс|Расонидан|Оддӣ|Фаврӣ|Рӯзҳои расонидан|Санаи аввал|Санаи охир|Маҳсулот|Миқдор|Файли чоп|Такрори рамз|ихтиёрӣ|Фармоиш додан',
  th: 'ชื่อ|อีเมล|รหัสผ่าน|ข้อกำหนดการใช้งาน|บริษัท|เว็บไซต์|ประเทศ|รหัสไปรษณีย์|การจัดส่ง|ธรรมดา|ด่วน|วันจัดส่ง|วันที่เร็วที่สุด|วันที่ช้าที่สุด|สินค้า|จำนวน|ไฟล์งานพิมพ์|ยืนยันรหัสผ่าน|ไม่บังคับ|สั่งซื้อ',
  tk: 'At|E-poçta|Parol|Ulanyş şertleri|Kompaniýa|Web-saýt|Ýurt|Poçta indeksi|Eltip bermek|Adaty|Tiz|Eltip beriş günleri|Ilkinji sene|Soňky sene|Haryt|Mukdar|Çap faýly|Paroly tassyklaň|hökmany däl|Sargyt et',
  tr: 'Ad|E-posta|Şifre|Kullanım koşulları|Şirket|Web sitesi|Ülke|Posta kodu|Teslimat|Standart|Hızlı|Teslimat günleri|En erken tarih|En geç tarih|Ürün|Adet|Baskı dosyası|Şifre tekrarı|isteğe bağlı|Sipariş ver',
  uk: 'Ім’я|Ел. пошта|Пароль|Умови використання|Компанія|Сайт|Країна|Індекс|Доставка|Звичайна|Термінова|Дні доставки|Початкова дата|Кінцева дата|Товар|Кількість|Макет|Повторіть пароль|необов’язково|Замовити',
  ur: 'نام|ای میل|پاس ورڈ|استعمال کی شرائط|کمپنی|ویب سائٹ|ملک|پوسٹ کوڈ|ترسیل|عام|فوری|ترسیل کے دن|پہلی تاریخ|آخری تاریخ|پروڈکٹ|تعداد|پرنٹ فائل|پاس ورڈ کی تصدیق|اختیاری|آرڈر کریں',
  uz: 'Ism|Elektron pochta|Parol|Foydalanish shartlari|Kompaniya|Veb-sayt|Mamlakat|Pochta indeksi|Yetkazib berish|Oddiy|Tezkor|Yetkazish kunlari|Eng erta sana|Eng kech sana|Mahsulot|Miqdor|Chop etish fayli|Parolni tasdiqlash|ixtiyoriy|Buyurtma berish',
  vi: 'Tên|Email|Mật khẩu|Điều khoản sử dụng|Công ty|Trang web|Quốc gia|Mã bưu chính|Giao hàng|Tiêu chuẩn|Nhanh|Ngày giao hàng|Ngày sớm nhất|Ngày muộn nhất|Sản phẩm|Số lượng|Tệp in|Xác nhận mật khẩu|không bắt buộc|Đặt hàng',
  yo: 'Orúkọ|Ímeèlì|Ọ̀rọ̀ aṣínà|Àwọn òfin ìlò|Ilé-iṣẹ́|Ojú òpó wẹ́ẹ̀bù|Orílẹ̀-èdè|Kóòdù ìfìwéránṣẹ́|Ìfijíṣẹ́|Déédéé|Kíákíá|Àwọn ọjọ́ ìfijíṣẹ́|Ọjọ́ ìbẹ̀rẹ̀|Ọjọ́ ìparí|Ọjà|Iye|Fáìlì ìtẹ̀jáde|Tún ọ̀rọ̀ aṣínà tẹ̀|kò pọn dandan|Bèèrè ọjà',
  'zh-CN':
    '姓名|电子邮箱|密码|使用条款|公司|网站|国家/地区|邮政编码|配送方式|标准|加急|配送日|最早日期|最晚日期|商品|数量|印刷文件|确认密码|选填|提交订单',
  'zh-TW':
    '姓名|電子郵件|密碼|使用條款|公司|網站|國家/地區|郵遞區號|配送方式|標準|快速|配送日|最早日期|最晚日期|商品|數量|印刷檔案|確認密碼|選填|送出訂單',
};

export const COUNTRIES = ['DE', 'FR', 'SA', 'US'];
export const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri'];

/** Every word of the form in a language, with the names of its countries and days. */
export function wordsIn(tag) {
  const words = (WORDS[tag] ?? WORDS[tag.split('-')[0]] ?? WORDS.en).split('|');
  const regions = new Intl.DisplayNames(tag, { type: 'region' });
  const weekdays = new Intl.DateTimeFormat(tag, { weekday: 'short' });
  return Object.fromEntries([
    ...KEYS.split('|').map((key, at) => [key, words[at]]),
    ...COUNTRIES.map((code) => [code, regions.of(code)]),
    // 1 January 2024 was a Monday.
    ...DAYS.map((day, at) => [day, weekdays.format(new Date(2024, 0, 1 + at))]),
  ]);
}

/** Puts a language's words into the elements of a form that have `data-word`. */
export function translate(form, { tag, dir = 'ltr' }) {
  const words = wordsIn(tag);
  Object.assign(form, { lang: tag, dir });
  for (const element of form.querySelectorAll('[data-word]')) {
    element.textContent = words[element.dataset.word];
  }
}
