format: 1
title:
  ar: امتحان تقنيات التنبؤ، 2020/2021
  en: Forecasting Techniques exam, 2020/2021
intro:
  ar: >-
    البيانات ونقاط كل تمرين من امتحان الأستاذة خديجة عرقوب (جامعة سكيكدة). صياغة الأسئلة وتوزيع النقاط داخل
    التمرين من وضعنا.
  en: >-
    The data and each exercise's points are those of Khadidja Argoub's exam at the University of Skikda. The wording,
    and the split of points within an exercise, are ours.
exercises:
- title:
    ar: نصفا السلسلة
    en: Semi-averages
  text:
    ar: هذه الكميات التي باعتها مؤسسة «لينا» كل سنة، من <<first>> إلى <<last>>.
    en: These are the quantities that the firm Lina sold each year from <<first>> to <<last>>.
  method: semi-average
  data:
    y: [200, 260, 300, 280, 360, 380, 440, 460, 540, 580]
    start: 2010
    name: {ar: الكمية المباعة, en: Quantity sold}
  parts:
  - text:
      ar: اقسم السلسلة نصفين، واحسب الوسط الحسابي لكل نصف.
      en: Cut the series into two halves and find the mean of each.
    ask: {half_means: 1.5}
  - text:
      ar: اجعل الأصل ($t = 0$) وسط النصف الأول، ثم أوجد ثابت خط الاتجاه وميله.
      en: With the origin ($t = 0$) in the middle of the first half, find the trend line's intercept and slope.
    ask: {intercept: 0.5, slope: 1}
  - text:
      ar: عوّض في معادلتك لتحصل على القيمة الاتجاهية لكل سنة من سنوات الجدول.
      en: Use your equation to find the trend value of each year in the table.
    ask: {trend: 2.5}
  - text:
      ar: ضع في رسم واحد المشاهدات وخط الاتجاه العام الذي وجدته.
      en: On one chart, draw the observations and the trend line that you found.
    chart: [y, trend]
    rubric:
    - points: 0.5
      ar: المشاهدات كلها في مواضعها وبترتيب السنوات.
      en: Every observation is in its place, in the order of the years.
    - points: 0.5
      ar: خط الاتجاه مستقيم ويوافق القيم التي حسبها الطالب، ولو كان فيها خطأ.
      en: The trend line is straight and agrees with the student's own trend values, even if those are wrong.
    - points: 0.5
      ar: للرسم عنوان، ولكل محور اسم، وفيه مفتاح يميّز المنحنيين.
      en: The chart has a title, named axes and a legend.
    answer:
      ar: خط منكسر يصل المشاهدات، ومستقيم يمرّ بينها فتقع بعضها فوقه وبعضها تحته.
      en: A broken line joins the observations, and a straight line runs among them, with some above it and some below.

- title:
    ar: المربعات الصغرى
    en: Least squares
  text:
    ar: تعبّئ ملبنة صغيرة الحليب في أكياس، وهذه قيمة ما أنتجته من <<first>> إلى <<last>>.
    en: A small dairy packs milk in bags. This is the value of its output from <<first>> to <<last>>.
  method: least-squares
  options: {origin: zero, horizon: 4, back: 3}
  data:
    y: [44, 62, 52, 58, 62, 80, 120]
    start: 2014
    name: {ar: قيمة الإنتاج, en: Value of output}
  parts:
  - text:
      ar: رقّم السنوات بالطريقة المطولة ($t = 0$ في سنة <<first>>)، وأنشئ جدول الحساب، ثم اكتب مجاميعه.
      en: Number the years by the long method ($t = 0$ in <<first>>), build the working table, and give its totals.
    ask: {sum_y: 0.5, sum_t: 0.5, sum_t2: 0.5, sum_ty: 0.5}
  - text:
      ar: استخرج من المجاميع معلمتي خط الاتجاه العام بالمربعات الصغرى.
      en: From the totals, find the two coefficients of the least-squares trend line.
    ask: {intercept: 1.75, slope: 1.75}
  - text:
      ar: عوّض في معادلتك لتحصل على القيمة الاتجاهية لكل سنة من سنوات الجدول.
      en: Use your equation to find the trend value of each year in the table.
    ask: {trend: 3.5}
  - text:
      ar: ما الذي يعطيه الخط لسنة <<first-3>>؟ وما الذي يعطيه لسنة <<last+4>>؟
      en: What does the line give for <<first-3>>, and for <<last+4>>?
    ask: {backcast 3: 1, forecast 4: 1}
  - text:
      ar: ضع في رسم واحد المشاهدات وخط الاتجاه العام الذي وجدته.
      en: On one chart, draw the observations and the trend line that you found.
    chart: [y, trend]
    rubric:
    - points: 0.75
      ar: المشاهدات كلها في مواضعها وبترتيب السنوات.
      en: Every observation is in its place, in the order of the years.
    - points: 0.75
      ar: خط الاتجاه مستقيم ويوافق القيم التي حسبها الطالب، ولو كان فيها خطأ.
      en: The trend line is straight and agrees with the student's own trend values, even if those are wrong.
    - points: 0.5
      ar: للرسم عنوان، ولكل محور اسم، وفيه مفتاح يميّز المنحنيين.
      en: The chart has a title, named axes and a legend.
    answer:
      ar: خط منكسر يصل المشاهدات، ومستقيم يمرّ بينها فتقع بعضها فوقه وبعضها تحته.
      en: A broken line joins the observations, and a straight line runs among them, with some above it and some below.
