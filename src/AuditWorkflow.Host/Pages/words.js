const number = (value, least, most = least) => value.toLocaleString('en', { minimumFractionDigits: least, maximumFractionDigits: most });

export const count = value => number(value, 0);

export const amount = value => number(value, 2);

export const percent = rate => rate == null ? '–' : `${number(100 * rate, 1)}%`;

/** For a figure that somebody chose, such as 90% or 2.5%. */
export const chosenPercent = rate => `${number(100 * rate, 0, 2)}%`;

export const points = margin => `${number(100 * margin, 0, 2)} ${margin === 0.01 ? 'point' : 'points'}`;

export const counted = (value, one, many = `${one}s`) => `${count(value)} ${value === 1 ? one : many}`;

export const when = time => new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });

/** A calendar day, which must not shift with the reader's time zone. */
export const day = date => new Date(`${date}T00:00`).toLocaleDateString([], { dateStyle: 'medium' });

/** The reader's advice names options as the API and the command line do. On a page they are controls with labels. */
export const forPages = message => message
  .replace(/ \(\w+, or --[\w-]+\)/, ', under Reading options')
  .replace(/parDays (\d+)/g, '“at risk after $1 days”');

export const capital = text => text[0].toUpperCase() + text.slice(1);

export const place = ({ branch, officer }) =>
  officer != null ? `officer ${officer} of branch ${branch}` : branch != null ? `branch ${branch}` : 'the portfolio';

export const finding = daysOverdue => daysOverdue == null ? 'file missing' : `${counted(daysOverdue, 'day')} overdue`;
