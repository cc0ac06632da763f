import '../../native/style.css';

export const metadata = { title: 'Sign up' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
      </body>
    </html>
  );
}
