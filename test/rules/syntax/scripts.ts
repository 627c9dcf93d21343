/** Two short phrases in each script that the rules must work in. */
export const SCRIPTS = Object.entries({
  Chinese: ['安装依赖', '启动服务'],
  Japanese: ['依存関係を入れる', 'サーバーを起動する'],
  Korean: ['의존성 설치', '서버 시작'],
  Cyrillic: ['Установите пакеты', 'Запустите сервер'],
  Devanagari: ['पैकेज स्थापित करें', 'सर्वर चालू करें'],
  Hebrew: ['התקינו חבילות', 'הפעילו שרת'],
  Arabic: ['ثبّت الحزم', 'شغّل الخادم'],
}).map(([script, [a, b]]) => ({ script, a, b }));
